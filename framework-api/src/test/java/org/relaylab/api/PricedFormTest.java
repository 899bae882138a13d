package org.relaylab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PricedFormTest {
    private static final Network NETWORK =
            Network.of(new double[][] {{2, 0}, {3, 0}}, new double[][] {{5, 1}, {2, 4}}, new double[] {1, 1});

    /** A relayed path earns the product of its gains over its relay's price, and a direct one earns its gain. */
    private static final PricedForm FORM = (network, i, j, relay, sourcePrice, relayPrice) -> Response.of(
            relay == Allocation.NO_RELAY
                    ? network.direct(i)
                    : network.sourceRelay(relay, i) * network.relayDestination(relay, j) / relayPrice,
            0,
            0);

    @Test
    void byDefaultEachPairGetsItsMostProfitableRelayOrNone() {
        PricedPairs pairs = FORM.pairs(NETWORK, 1, new double[] {1, 2});
        double[] profits = new double[2];
        pairs.profits(0, profits);

        assertThat(profits).containsExactly(10, 6);
        assertThat(new int[] {pairs.relay(0, 0), pairs.relay(0, 1), pairs.relay(1, 0)})
                .containsExactly(0, 1, Allocation.NO_RELAY);
    }

    @Test
    void aRelayWithAnInfinitePriceIsLeftOut() {
        assertThat(FORM.pairs(NETWORK, 1, new double[] {Double.POSITIVE_INFINITY, 2})
                        .relay(0, 0))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-300, Double.NaN, Double.POSITIVE_INFINITY})
    void aResponseThatIsNegativeOrNotFiniteIsRefused(double value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Response.of(value, 0, 0))
                .withMessageContaining("profit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Response.of(0, value, 0))
                .withMessageContaining("source power");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Response.of(0, 0, value))
                .withMessageContaining("relay power");
    }
}
