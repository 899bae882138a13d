package org.relaylab.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Network;
import org.relaylab.api.RelayPath;

/** The priced forms are checked against these SNRs, by numerical search, when VerifyIT verifies this JAR. */
class ProtocolsTest {
    @ParameterizedTest
    @CsvSource({
        // u, v, w, af, af-high-snr, df
        "3, 6, 1, 2.8, 3, 3",
        "12, 3, 2, 4.25, 4.4, 5",
        "1, 3, 2, 2.6, 2.75, 2",
        "0, 0, 5, 5, 5, 5",
        "7, 0, 0, 0, 0, 0"
    })
    void snrsMatchValuesWorkedByHand(double u, double v, double w, double af, double highSnr, double df) {
        Network network = Network.of(new double[][] {{u / 2}}, new double[][] {{v / 4}}, new double[] {w / 2});
        RelayPath path = RelayPath.of(network, 0, 0, 0, 2, 4);

        assertThat(new AmplifyAndForward(new AmplifyAndForward.Options(AmplifyAndForward.Pricing.EXACT)).snr(path))
                .isCloseTo(af, within(1e-14));
        assertThat(new HighSnrAmplifyAndForward().snr(path)).isCloseTo(highSnr, within(1e-14));
        assertThat(new DecodeAndForward().snr(path)).isEqualTo(df);
    }

    @Test
    void theTabledLogarithmIsAsGoodAsTheJdks() {
        new SplittableRandom(1).doubles(20_000, -100, 0).forEach(exponent -> {
            double cost = Math.pow(2, exponent);
            double profit = -StrictMath.log(cost) - (1 - cost);

            assertThat(WaterFilling.profit(cost)).isCloseTo(profit, within(1e-15 * (1 + profit)));
        });
    }

    @Test
    void aPathThatBarelyPaysKeepsItsDigits() {
        for (double money = 1e-4; money > 1e-15; money /= 7) {
            double cost = 1 - money;
            double m = 1 - cost;
            double series = m * m * (1.0 / 2 + m / 3 + m * m / 4 + m * m * m / 5);

            assertThat(WaterFilling.profit(cost)).isCloseTo(series, within(1e-14 * series));
        }
    }
}
