package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;

/** Equal powers under {@code min-power}. */
class EqualPowerTest {
    private static final Problem TWO_LINKS = new SeededProblem(
                    Network.of(new double[1][2], new double[1][2], new double[] {30, 30}),
                    Budget.perNode(2, new double[] {0}),
                    SeededProblem.DF,
                    0)
            .with(Objectives.MIN_POWER);

    private static double power(Problem problem, double minRate) {
        return Plugins.solve("equal-power", problem.withMinRates(new double[] {minRate}))
                .totalPower();
    }

    @Test
    void twoEqualLinksGetJustTheSnrThatTheLeastRateNeeds() {
        for (double minRate : new double[] {2, 1, 1e-6}) {
            double snr = Math.expm1(2 * minRate * Math.log(2));

            assertThat(power(TWO_LINKS, minRate)).isCloseTo(2 * snr / 30, withinPercentage(1e-5));
        }
    }

    @Test
    void powersGoDownToTheLowestLevelThatIsEnough() {
        Problem problem = TWO_LINKS.with(
                Plugins.protocol(
                        "{type: modulated, protocol: df, levels: [{snr: 0 dB, bits: 1}, {snr: 10 dB, bits: 2}, {snr: 13 dB, bits: 3}]}"));

        assertThat(power(problem, 0.7)).isCloseTo(2 * 10.0 / 30, withinPercentage(1e-5));
    }

    @Test
    void powersStayWholeWhereTheLeastRateIsOutOfReachOrTheRateCounts() {
        assertThat(power(TWO_LINKS, 3)).isEqualTo(2);
        assertThat(power(TWO_LINKS.with(Objectives.EFFICIENCY), 1)).isEqualTo(2);
    }

    @Test
    void allPowersShareOneFactorWhichThePoorestUserSets() {
        Problem problem =
                SeededProblem.limited(SeededProblem.rayleigh(1, 8, 3), 1).withMinRates(new double[] {0.01, 0.01, 0.01});
        Allocation whole = Plugins.solve("equal-power", problem);
        Allocation least = Plugins.solve("equal-power", problem.with(Objectives.MIN_POWER));
        double factor = least.totalPower() / whole.totalPower();

        assertThat(Arrays.stream(problem.userRates(least)).min().orElseThrow()).isBetween(0.01, 0.01 * (1 + 1e-7));
        for (int i = 0; i < 8; i++) {
            assertThat(least.sourcePower(i)).isCloseTo(factor * whole.sourcePower(i), withinPercentage(1e-10));
            assertThat(least.relayPower(i)).isCloseTo(factor * whole.relayPower(i), withinPercentage(1e-10));
        }
    }
}
