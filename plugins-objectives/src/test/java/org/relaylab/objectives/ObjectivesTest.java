package org.relaylab.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

class ObjectivesTest {
    private static final Objective WEIGHTED = weighted(3.0, 0.5);
    private static final Objective EFFICIENCY = new BitsPerJoule(new BitsPerJoule.Options(new Watts(2), 0.25));
    private static final List<Objective> WITH_TANGENTS = List.of(WEIGHTED, EFFICIENCY, new MinPower());
    private static final List<Objective> BALANCING = List.of(new MaxMin(), new ProportionalFair());

    private final SplittableRandom random = new SplittableRandom(1);

    private static Objective weighted(Double... weights) {
        return WeightedSumRate.of(new WeightedSumRate.Options(Optional.of(List.of(weights))));
    }

    private static PricedObjective priced(Objective objective) {
        return objective.priced(2, new Hertz(1e6)).orElseThrow();
    }

    private static double sign(Objective objective) {
        return objective.better() == Metric.Better.HIGHER ? 1 : -1;
    }

    /** Returns Σ w·R − μ·W. */
    private static double sum(Weights weights, double[] rates, double power) {
        return IntStream.range(0, rates.length)
                        .mapToDouble(user -> weights.rate(user) * rates[user])
                        .sum()
                - weights.power() * power;
    }

    private double[] twoPositive() {
        return random.doubles(2, 0.01, 10).toArray();
    }

    @Test
    void eachValueFollowsItsDefinition() {
        double[][] none = new double[1][2];
        Network network = Network.ofUsers(List.of(
                Network.of(none, none, new double[] {15, 0}), Network.of(none, none, new double[] {0, 65_535 / 3.0})));
        Problem problem = Given.problem(network, Optional.empty());
        // 4 and 16 bits in 4 uses of a subcarrier are 1 and 4 bit/s/Hz. They take 4 W, in a band of 1 MHz.
        Allocation allocation = Allocation.of(new int[] {0, 1}, new int[] {-1, -1}, new double[] {1, 3}, new double[2])
                .withUsers(new int[] {0, 1});

        assertThat(WEIGHTED.value(problem, allocation)).isCloseTo(3 + 2, within(1e-12));
        assertThat(new MaxMin().value(problem, allocation)).isCloseTo(1, within(1e-12));
        assertThat(new ProportionalFair().value(problem, allocation)).isCloseTo(2, within(1e-12));
        assertThat(new MinPower().value(problem, allocation)).isEqualTo(4);
        assertThat(EFFICIENCY.value(problem, allocation)).isCloseTo(5e6 / (8 + 2), within(1e-6));
    }

    @Test
    void aFairObjectiveIsZeroIfOneUserGetsNothingAndHoldsAtAnyScale() {
        for (Objective objective : BALANCING) {
            assertThat(priced(objective).value(new double[] {0, 5}, 1)).isZero();
            assertThat(priced(objective).value(new double[] {1e-200, 1e-200}, 1))
                    .isCloseTo(1e-200, withinPercentage(1e-10));
        }
    }

    @Test
    void theWeightsPointAlongTheGradient() {
        double step = 1e-6;
        for (Objective objective : WITH_TANGENTS) {
            PricedObjective priced = priced(objective);
            double[] rates = twoPositive();
            double value = priced.value(rates, 3);
            double[] rises = {
                priced.value(new double[] {rates[0] + step, rates[1]}, 3) - value,
                priced.value(new double[] {rates[0], rates[1] + step}, 3) - value,
                priced.value(rates, 3 + step) - value
            };
            Weights weights = priced.weights(rates, 3);
            double[] tangent = {weights.rate(0), weights.rate(1), -weights.power()};

            for (int axis = 0; axis < 3; axis++) {
                assertThat(sign(objective) * rises[axis] / length(rises))
                        .isCloseTo(tangent[axis] / length(tangent), within(1e-6));
            }
        }
    }

    private static double length(double[] vector) {
        return Math.hypot(Math.hypot(vector[0], vector[1]), vector[2]);
    }

    @Test
    void theBoundFromATangentHoldsEverywhereAndIsReachedWhereItTouches() {
        for (Objective objective : WITH_TANGENTS) {
            PricedObjective priced = priced(objective);
            for (int draw = 0; draw < 200; draw++) {
                double[] touched = twoPositive();
                Weights weights = priced.weights(touched, 3);
                double[] rates = twoPositive();
                double power = random.nextDouble(10);
                double value = priced.value(rates, power);

                assertThat(sign(objective) * (priced.bound(weights, sum(weights, rates, power)) - value))
                        .isGreaterThan(-1e-12 * value);
                assertThat(priced.bound(weights, sum(weights, touched, 3)))
                        .isCloseTo(priced.value(touched, 3), withinPercentage(1e-9));
            }
        }
    }

    @Test
    void aFairBoundHoldsAtAnyWeightsAndTheBestRatesReachIt() {
        for (Objective objective : BALANCING) {
            PricedObjective priced = priced(objective);
            for (int draw = 0; draw < 200; draw++) {
                double[] given = twoPositive();
                Weights weights = Weights.of(given, 0);
                double[] rates = twoPositive();
                double[] best = priced.bestRates(given).orElseThrow();

                assertThat(priced.bound(weights, sum(weights, rates, 0))).isGreaterThan(priced.value(rates, 0));
                assertThat(sum(weights, best, 0)).isCloseTo(1, within(1e-12));
                assertThat(priced.value(best, 0)).isCloseTo(priced.bound(weights, 1), withinPercentage(1e-10));
            }
        }
    }

    @Test
    void aSumWithoutWeightsIsThePapersObjective() {
        assertThat(WeightedSumRate.of(new WeightedSumRate.Options(Optional.empty())))
                .isSameAs(Objective.sumRate());
    }

    @Test
    void optionsThatMakeNoSenseAreRefused() {
        assertThatThrownBy(() -> weighted(1.0, -1.0)).hasMessageContaining("None may be negative");
        assertThatThrownBy(() -> weighted(0.0, 0.0)).hasMessageContaining("at least one must be above 0");
        assertThatThrownBy(() -> priced(WEIGHTED).value(new double[3], 0)).hasMessageContaining("has 3 users");
        assertThatThrownBy(() -> new BitsPerJoule.Options(new Watts(0), 1)).hasMessageContaining("circuitPower");
        assertThatThrownBy(() -> new BitsPerJoule.Options(new Watts(1), 1.5))
                .hasMessageContaining("amplifierEfficiency");
    }
}
