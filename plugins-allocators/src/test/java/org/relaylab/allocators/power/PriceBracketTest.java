package org.relaylab.allocators.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.allocators.power.PriceBracket.Demand;

class PriceBracketTest {
    private static final double TOLERANCE = 1e-12;

    /** Parallel channels, with the rate Σ ln(1 + gain·p). */
    private static Demand waterFilling(double[] gains, double budget) {
        return (price, evaluation) -> {
            for (int n = 0; n < gains.length; n++) {
                evaluation.powers[n] = Math.max(0, 1 / price - 1 / gains[n]);
            }
            evaluation.watts = Arrays.stream(evaluation.powers, 0, gains.length).sum();
            evaluation.rate = rate(gains, evaluation.powers);
            evaluation.upperBound = evaluation.rate + price * (budget - evaluation.watts);
        };
    }

    private static double rate(double[] gains, double[] powers) {
        return IntStream.range(0, gains.length)
                .mapToDouble(n -> Math.log1p(gains[n] * powers[n]))
                .sum();
    }

    /** Three channels that earn 5, 3 and 1 nats a watt, up to one watt each. Demand jumps at those prices. */
    private static Demand staircase(double budget) {
        double[] slopes = {5, 3, 1};
        return (price, evaluation) -> {
            evaluation.watts = 0;
            evaluation.rate = 0;
            for (int n = 0; n < slopes.length; n++) {
                evaluation.powers[n] = slopes[n] > price ? 1 : 0;
                evaluation.watts += evaluation.powers[n];
                evaluation.rate += slopes[n] * evaluation.powers[n];
            }
            evaluation.upperBound = evaluation.rate + price * (budget - evaluation.watts);
        };
    }

    @ParameterizedTest(name = "from the price {0}")
    @ValueSource(doubles = {0, 1e-30, 1, 1e30})
    void waterFillingEndsWithEqualMarginalRatesAndTheBudgetSpent(double guess) {
        SplittableRandom random = new SplittableRandom(1);
        PriceBracket reused = new PriceBracket(16);
        for (int trial = 0; trial < 100; trial++) {
            double budget = Math.pow(10, random.nextDouble(-6, 6));
            double[] gains = random.doubles(1 + random.nextInt(16), -2, 3)
                    .map(decades -> Math.pow(10, decades) / budget)
                    .toArray();

            PoolEvaluation best =
                    reused.settle(waterFilling(gains, budget), gains.length, budget, guess, TOLERANCE, 0, 0);

            assertThat(Arrays.stream(best.powers, 0, gains.length).sum()).isCloseTo(budget, withinPercentage(1e-8));
            assertThat(rate(gains, best.powers)).isCloseTo(best.upperBound, withinPercentage(1e-8));
            for (int n = 0; n < gains.length; n++) {
                // The rate is flat at its maximum, so marginal rates agree to about the root of the tolerance.
                double marginal = gains[n] / (1 + gains[n] * best.powers[n]);
                assertThat(marginal / best.price)
                        .as("no channel earns more than the price")
                        .isLessThan(1 + 1e-5);
                assertThat(best.powers[n] / budget * (1 - marginal / best.price))
                        .as("complementary slackness")
                        .isCloseTo(0, within(1e-5));
            }
        }
    }

    @ParameterizedTest(name = "from the price {0}")
    @ValueSource(doubles = {1e-9, 2.9, 3, 1e9})
    void whereDemandJumpsOverTheBudgetTheTwoSidesAreMixed(double guess) {
        PoolEvaluation best = new PriceBracket(3).settle(staircase(1.25), 3, 1.25, guess, TOLERANCE, 0, 0);

        assertThat(best.powers).containsExactly(new double[] {1, 0.25, 0}, within(1e-9));
        assertThat(best.rate).isCloseTo(5.75, within(1e-9));
        assertThat(best.price).isCloseTo(3, within(1e-9));
    }

    @Test
    void aBudgetThatCannotBeSpentHasAPriceNextToZero() {
        PoolEvaluation best = new PriceBracket(3).settle(staircase(10), 3, 10, 4, TOLERANCE, 0, 0);

        assertThat(best.powers).containsExactly(1, 1, 1);
        assertThat(best.upperBound).isCloseTo(9, within(1e-10));
        assertThat(best.price).isBetween(Double.MIN_VALUE, 1e-11);
    }

    @Test
    void aSearchThatCannotBeatARateStopsEarlyWithFeasiblePowersAndATrueBound() {
        // At the price 0.5 all three channels ask for power, and the dual is 9 + 0.5·(1.25 − 3).
        PoolEvaluation best = new PriceBracket(3).settle(staircase(1.25), 3, 1.25, 0.5, TOLERANCE, 0, 100);

        assertThat(best.upperBound).isEqualTo(8.125);
        assertThat(Arrays.stream(best.powers).sum()).isCloseTo(1.25, within(1e-12));
        assertThat(best.rate).isLessThan(5.75);
    }
}
