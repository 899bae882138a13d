package org.relaylab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
    private final double[][] first = {{1, 2, 6}, {4, 5, 9}};
    private final double[][] second = {{10, 20, 60}, {40, 50, 90}};
    private final double[] direct = {0, 1, 0.5};
    private final Network network = Network.of(first, second, direct);

    @Test
    void gainsAreIndexedByRelayAndThenSubcarrier() {
        assertThat(network.relays()).isEqualTo(2);
        assertThat(network.subcarriers()).isEqualTo(3);
        assertThat(network.sourceRelay(1, 0)).isEqualTo(4);
        assertThat(network.relayDestination(0, 1)).isEqualTo(20);
        assertThat(network.direct(2)).isEqualTo(0.5);
    }

    @Test
    void changingTheArraysAfterwardsChangesNothing() {
        first[0][0] = 99;
        second[0][0] = 99;
        direct[0] = 99;

        assertThat(network.sourceRelay(0, 0)).isEqualTo(1);
        assertThat(network.relayDestination(0, 0)).isEqualTo(10);
        assertThat(network.direct(0)).isZero();
    }

    @Test
    void meansAreOverTheSubcarriersUnlessTheyAreGiven() {
        Network given = network.withMeans(new double[] {11, 12}, new double[] {13, 14}, 15);

        assertThat(network.meanSourceRelay(1)).isEqualTo(6);
        assertThat(network.meanRelayDestination(0)).isEqualTo(30);
        assertThat(network.meanDirect()).isEqualTo(0.5);
        assertThat(given.meanSourceRelay(1)).isEqualTo(12);
        assertThat(given.meanRelayDestination(0)).isEqualTo(13);
        assertThat(given.meanDirect()).isEqualTo(15);
    }

    @Test
    void aNegativeZeroBecomesZero() {
        direct[0] = -0.0;

        assertThat(1 / Network.of(first, second, direct).direct(0)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-300, Double.NaN, Double.POSITIVE_INFINITY})
    void aGainThatIsNegativeOrNotFiniteIsRefusedByItsPlace(double gain) {
        second[1][2] = gain;

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Network.of(first, second, direct))
                .withMessageContaining("relayDestination[1][2]");
    }

    @Test
    void sizesThatDisagreeOrAreZeroAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Network.of(first, second, new double[2]))
                .withMessageContaining("sourceRelay[0] has 3 entries, but needs 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Network.of(first, new double[1][3], direct))
                .withMessageContaining("relayDestination has 1 entries, but needs 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Network.of(new double[0][], new double[0][], direct))
                .withMessageContaining("at least one relay");
    }

    @Test
    void aPathReadsItsFirstHopOnOneSubcarrierAndItsSecondOnThePartner() {
        Allocation allocation = Allocation.of(
                new int[] {1, 2, 0}, new int[] {0, 1, Allocation.NO_RELAY}, new double[] {1, 2, 3}, new double[] {
                    4, 5, 0
                });
        RelayPath relayed = RelayPath.of(network, allocation, 1);
        RelayPath unrelayed = RelayPath.of(network, allocation, 2);

        assertThat(relayed.sourceRelayGain()).isEqualTo(5);
        assertThat(relayed.relayDestinationGain()).isEqualTo(90);
        assertThat(relayed.directGain()).isEqualTo(1);
        assertThat(relayed.sourcePower()).isEqualTo(2);
        assertThat(relayed.relayPower()).isEqualTo(5);
        assertThat(unrelayed.sourceRelayGain()).isZero();
        assertThat(unrelayed.relayDestinationGain()).isZero();
    }
}
