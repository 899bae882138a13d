package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;

/** What holds under any mix of users, limits, objectives, least rates, slot 2 and levels. The referee sees every answer. */
class WiderPropertiesTest {
    @Test
    void everyAnswerIsFeasibleMeetsReachableLeastRatesAndStaysUnderJointsBound() {
        Mixes.seeds(120).forEach(seed -> {
            Problem problem = Mixes.widened(Mixes.plain(seed, 8, 3, 3, Mixes.ALL), seed);
            Allocation joint = Plugins.solve("joint", problem);
            assertThat(problem.isMet(joint)).as("seed %d", seed).isTrue();
            double bound = joint.valueBound(problem).orElseThrow();
            for (String allocator : List.of("joint", "fixed-pairing", "composed", "equal-power")) {
                problem.value(Plugins.solve(allocator, problem))
                        .ifPresent(value -> assertThat(Mixes.beats(problem, value, bound, 1e-9))
                                .as("%s, seed %d", allocator, seed)
                                .isFalse());
            }
        });
    }

    @Test
    void theOptimumLiesBetweenJointsValueAndItsBound() {
        Mixes.seeds(60).forEach(seed -> {
            Problem problem = Mixes.widened(Mixes.plain(seed, 3, 2, 2, Mixes.CONCAVE), seed);
            Allocation joint = Plugins.solve("joint", problem);
            double optimum = problem.value(Plugins.solve("exhaustive", problem)).orElseThrow();

            assertThat(Mixes.beats(problem, problem.value(joint).orElseThrow(), optimum, 1e-5))
                    .as("seed %d", seed)
                    .isFalse();
            assertThat(Mixes.beats(problem, optimum, joint.valueBound(problem).orElseThrow(), 1e-9))
                    .as("seed %d", seed)
                    .isFalse();
        });
    }

    @Test
    void aSlackOrHugeLimitChangesNothing() {
        Mixes.seeds(30).forEach(seed -> {
            Problem free = Mixes.plain(seed, 12, 3, 2, Mixes.CONCAVE);
            for (Problem problem : List.of(free, free.with(Mixes.EFFICIENCY))) {
                Allocation before = Plugins.solve("joint", problem);
                double value = problem.value(before).orElseThrow();
                for (double most : new double[] {1.5 * everything(problem, 1).sum(before), 1e300}) {
                    Problem limited = problem.withLimits(List.of(everything(problem, most)));
                    assertThat(limited.value(Plugins.solve("joint", limited)).orElseThrow())
                            .as("seed %d", seed)
                            .isCloseTo(value, within(problem.equals(free) ? 0 : 2e-4 * value));
                }
            }
        });
    }

    private static Constraint everything(Problem problem, double most) {
        double[] ones = DoubleStream.generate(() -> 1)
                .limit(problem.network().subcarriers())
                .toArray();
        double[][] relays =
                Stream.generate(() -> ones).limit(problem.network().relays()).toArray(double[][]::new);
        return Constraint.of("everything", problem.network(), most)
                .withSource(ones)
                .withRelays(relays)
                .withSecondSource(ones);
    }

    @Test
    void aLimitOnAllPowerIsATotalBudget() {
        Mixes.seeds(30).forEach(seed -> {
            Problem total = Mixes.plain(seed, 12, 3, 2, Mixes.CONCAVE).with(Budget.total(1));
            Problem limited = total.with(Budget.total(50)).withLimits(List.of(everything(total, 1)));
            double bound = Plugins.solve("joint", total).bound(total).orElseThrow();

            assertThat(Plugins.solve("joint", limited).bound(limited).orElseThrow())
                    .as("seed %d", seed)
                    .isCloseTo(bound, within(2.1e-4 * bound));
        });
    }

    @Test
    void aLimitOfZeroSilencesWhatItCoversAndNothingElse() {
        Mixes.seeds(20).forEach(seed -> {
            Problem free = Mixes.plain(seed, 6, 3, 2, Mixes.ALL);
            Network network = free.network();
            Problem silent = free.withLimits(List.of(everything(free, 0)));
            assertThat(Plugins.solve("joint", silent).totalPower()).isZero();

            double[][] relays = new double[network.relays()][network.subcarriers()];
            Arrays.stream(relays).forEach(row -> Arrays.fill(row, 1));
            Problem direct = free.with(Budget.total(1))
                    .withLimits(List.of(Constraint.of("relays", network, 0).withRelays(relays)));
            Problem noRelayPower = free.with(Budget.perNode(1, new double[network.relays()]));
            double bound =
                    Plugins.solve("joint", noRelayPower).bound(noRelayPower).orElseThrow();
            assertThat(Plugins.solve("joint", direct).bound(direct).orElseThrow())
                    .as("seed %d", seed)
                    .isCloseTo(bound, within(0.02 * bound));
        });
    }

    @Test
    void theRateThatATotalBudgetReachesNeedsAtMostThatPower() {
        Mixes.seeds(40).forEach(seed -> {
            Problem sumRate = Mixes.plain(seed, 16, 4, 1, Mixes.CONCAVE).with(Budget.total(1));
            double[] rates = sumRate.userRates(Plugins.solve("joint", sumRate));
            for (double budget : new double[] {1, 10}) {
                Problem minPower =
                        sumRate.with(Budget.total(budget)).with(Mixes.MIN_POWER).withMinRates(rates);
                assertThat(minPower.value(Plugins.solve("joint", minPower)).orElseThrow())
                        .as("seed %d", seed)
                        .isLessThan(1 + 2e-4);
            }
        });
    }

    @Test
    void leastRatesOutOfReachGiveAnUnmetAnswerAndNoBound() {
        Problem problem = Mixes.plain(1, 8, 3, 1, Mixes.CONCAVE);
        double most = Plugins.solve("joint", problem).bound(problem).orElseThrow();
        Problem hopeless = problem.withMinRates(new double[] {1.01 * most});
        Allocation closest = Plugins.solve("joint", hopeless);

        assertThat(hopeless.value(closest)).isEmpty();
        assertThat(closest.valueBound(hopeless)).isEmpty();
        assertThat(hopeless.rate(closest)).isGreaterThan(0.9 * most);
    }

    @Test
    void slot2AndAnAddedUserNeverLowerTheBoundUnderTheRateWithoutThem() {
        Mixes.seeds(40).forEach(seed -> {
            Problem all = Mixes.plain(seed, 12, 3, 4, List.of("df"));
            all = seed % 2 == 0 ? all : SeededProblem.limited(all, seed);
            Problem improved = all.with(Plugins.protocol("{type: improved, protocol: df}"));
            Problem firstUser = all.ofUser(0, Objective.sumRate());
            Allocation ofAll = Plugins.solve("joint", all);

            assertThat(Plugins.solve("joint", improved).bound(improved).orElseThrow())
                    .isGreaterThan(all.rate(ofAll) * (1 - 1e-9));
            assertThat(ofAll.bound(all).orElseThrow())
                    .isGreaterThan(firstUser.rate(Plugins.solve("joint", firstUser)) * (1 - 1e-9));
        });
    }

    /** With one direct link of gain a, B·log2(1 + a·p)/2 / (p/2 + Pc) is highest where (1 + a·p)·ln(1 + a·p) = a·(p + 2·Pc). */
    @Test
    void theBestEfficiencyOfOneLinkMeetsItsOptimalityCondition() {
        double gain = 40;
        Network network = Network.of(new double[][] {{0}}, new double[][] {{0}}, new double[] {gain});
        Problem problem = new SeededProblem(network, Budget.total(1e6), SeededProblem.DF, 0).with(Mixes.EFFICIENCY);
        double power = Plugins.solve("joint", problem).totalPower();

        assertThat((1 + gain * power) * Math.log1p(gain * power)).isCloseTo(gain * (power + 1), within(1e-3 * gain));
    }

    @Test
    void anObjectiveOfAnAuthorsOwnIsSolvedFromItsTangents() {
        Mixes.seeds(10).forEach(seed -> {
            Problem problem = Mixes.plain(seed, 3, 2, 2, Mixes.CONCAVE).with(new RateLessPower());
            Allocation joint = Plugins.solve("joint", problem);
            double optimum = problem.value(Plugins.solve("exhaustive", problem)).orElseThrow();

            assertThat(problem.value(joint).orElseThrow())
                    .as("seed %d", seed)
                    .isBetween(0.98 * optimum, optimum * (1 + 1e-6));
            assertThat(joint.valueBound(problem).orElseThrow()).isGreaterThan(optimum * (1 - 1e-9));
        });
    }

    @Test
    void anObjectiveThatIsASumOnlyAtLowRatesGetsATrueBound() {
        Network network = Network.of(new double[][] {{0}}, new double[][] {{0}}, new double[] {255});
        Problem problem = new SeededProblem(network, Budget.total(1), SeededProblem.DF, 0).with(new DoubledAboveTwo());
        Allocation joint = Plugins.solve("joint", problem);

        // The rate is log2(256)/2 = 4.
        assertThat(problem.value(joint).orElseThrow()).isCloseTo(6, within(1e-4));
        assertThat(joint.valueBound(problem).orElseThrow()).isCloseTo(6, within(1e-2));
    }

    /** One user's rate, of which the part above 2 bit/s/Hz counts twice. */
    private static final class DoubledAboveTwo implements Objective, PricedObjective {
        @Override
        public double value(Problem problem, Allocation allocation) {
            return value(problem.userRates(allocation), 0);
        }

        @Override
        public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
            return Optional.of(this);
        }

        @Override
        public double value(double[] rates, double power) {
            return rates[0] + Math.max(0, rates[0] - 2);
        }

        @Override
        public Weights weights(double[] rates, double power) {
            return Weights.of(new double[] {1}, 0);
        }

        @Override
        public double bound(Weights weights, double most) {
            return value(new double[] {most / weights.rate(0)}, 0);
        }
    }

    /** Σ R − 2·W. */
    private static final class RateLessPower implements Objective, PricedObjective {
        @Override
        public double value(Problem problem, Allocation allocation) {
            return value(problem.userRates(allocation), allocation.totalPower());
        }

        @Override
        public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
            return Optional.of(this);
        }

        @Override
        public double value(double[] rates, double power) {
            return Arrays.stream(rates).sum() - 2 * power;
        }

        @Override
        public Weights weights(double[] rates, double power) {
            return Weights.of(Arrays.stream(rates).map(rate -> 1).toArray(), 2);
        }

        @Override
        public double bound(Weights weights, double most) {
            return most;
        }
    }
}
