package org.relaylab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
    private final int[] pairing = {1, 0};
    private final int[] relay = {3, Allocation.NO_RELAY};
    private final double[] sourcePower = {1, 2};
    private final double[] relayPower = {4, 0};

    private Allocation allocation() {
        return Allocation.of(pairing, relay, sourcePower, relayPower);
    }

    @Test
    void changingTheArraysAfterwardsChangesNothing() {
        Allocation allocation = allocation();
        pairing[0] = 0;
        relay[0] = 0;
        sourcePower[0] = 0;
        relayPower[0] = 0;

        assertThat(allocation.pairing(0)).isEqualTo(1);
        assertThat(allocation.relay(0)).isEqualTo(3);
        assertThat(allocation.sourcePower(0)).isEqualTo(1);
        assertThat(allocation.relayPower(0)).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1, 2})
    void aPairingThatIsNoPermutationIsRefused(int partner) {
        pairing[1] = partner;

        assertThatIllegalArgumentException().isThrownBy(this::allocation).withMessageContaining("pairing");
    }

    @Test
    void relayPowerWithNoRelayIsRefused() {
        relayPower[1] = 0.5;

        assertThatIllegalArgumentException().isThrownBy(this::allocation).withMessageContaining("path 1 has no relay");
    }

    @Test
    void aRelayUnderMinusOneIsRefused() {
        relay[0] = -2;

        assertThatIllegalArgumentException().isThrownBy(this::allocation).withMessageContaining("relay[0] is -2");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-300, Double.NaN, Double.POSITIVE_INFINITY})
    void aPowerThatIsNegativeOrNotFiniteIsRefusedByItsPlace(double watts) {
        sourcePower[1] = watts;

        assertThatIllegalArgumentException().isThrownBy(this::allocation).withMessageContaining("sourcePower[1]");
    }

    @Test
    void arraysOfDifferentLengthsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Allocation.of(pairing, new int[3], sourcePower, relayPower))
                .withMessageContaining("relay has 3 entries");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Allocation.of(pairing, relay, sourcePower, new double[1]))
                .withMessageContaining("relayPower has 1 entries");
    }
}
