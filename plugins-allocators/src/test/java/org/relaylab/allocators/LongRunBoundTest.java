package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.EpisodeProblems;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;

class LongRunBoundTest {
    private static final String EFFICIENCY = "{type: energy-efficiency, circuitPower: %s W}";

    private final Bound dual = Plugins.make(Bound.class, "dual");

    private record Given(List<Problem> frames, Budget meanBudget) implements EpisodeProblems {
        @Override
        public Iterator<Problem> iterator() {
            return frames.iterator();
        }

        @Override
        public List<Problem> sample(int most) {
            int size = Math.min(most, frames.size());
            return IntStream.range(0, size)
                    .mapToObj(at -> frames.get(at * frames.size() / size))
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum-rate",
                "{type: sum-rate, weights: [1, 2, 3]}",
                "proportional-fair",
                "max-min",
                "{type: energy-efficiency, circuitPower: 0.1 W}"
            })
    void framesThatAreAllAlikeHaveTheDualOfOne(String objective) {
        for (int seed = 0; seed < 6; seed++) {
            Problem frame = SeededProblem.rayleigh(seed, 8, 3).with(Plugins.objective(objective));
            frame = seed < 4 ? frame : SeededProblem.limited(frame, seed);
            double single = dual.valueBound(frame).orElseThrow();

            assertThat(dual.longRunBound(new Given(Collections.nCopies(2, frame), frame.budget()))
                            .orElseThrow())
                    .as("seed " + seed)
                    .isBetween(single * (1 - 2e-4), single * 1.01);
        }
    }

    /** Where only the batteries bind, T frames of one subcarrier are one network of T subcarriers that keep their places. */
    @ParameterizedTest
    @ValueSource(strings = {"sum-rate", "proportional-fair", "max-min", EFFICIENCY})
    void largeBatteriesShareTheirEnergyOverTimeAsABudgetDoesOverSubcarriers(String objective) {
        int count = 400;
        SplittableRandom random = new SplittableRandom(1);
        double[][] first = SeededProblem.links(random, 2, count, 100);
        List<Network> users = new ArrayList<>();
        for (double mean : new double[] {100, 30, 10}) {
            users.add(Network.of(first, SeededProblem.links(random, 2, count, mean), new double[count]));
        }
        Budget ample = Budget.perNode(1000, new double[] {1000, 1000});
        List<Problem> frames = IntStream.range(0, count)
                .mapToObj(n -> new SeededProblem(subcarrier(users, n), ample, SeededProblem.DF, 0)
                        .with(Plugins.objective(objective.formatted(3))))
                .toList();
        Problem whole = new SeededProblem(
                        Network.ofUsers(users),
                        Budget.perNode(0.5 * count, new double[] {0.1 * count, 0.4 * count}),
                        SeededProblem.DF,
                        0)
                .with(Plugins.objective(objective.formatted(3 * count)));
        double perFrame = objective.equals(EFFICIENCY) ? count : 1;
        double reached =
                perFrame * whole.value(Plugins.solve("fixed-pairing", whole)).orElseThrow();

        assertThat(dual.longRunBound(new Given(frames, Budget.perNode(0.5, new double[] {0.1, 0.4})))
                        .orElseThrow())
                .isBetween(reached, 1.01 * reached);
    }

    private static Network subcarrier(List<Network> users, int n) {
        return Network.ofUsers(users.stream()
                .map(user -> Network.of(
                        new double[][] {{user.sourceRelay(0, n)}, {user.sourceRelay(1, n)}},
                        new double[][] {{user.relayDestination(0, n)}, {user.relayDestination(1, n)}},
                        new double[1]))
                .toList());
    }

    @Test
    void theLeastPowerIsBoundedByTheMeanOfTheFramesOwnBounds() {
        List<Problem> frames = IntStream.of(1, 3, 5)
                .mapToObj(seed -> SeededProblem.rayleigh(seed, 8, 2)
                        .with(Objectives.MIN_POWER)
                        .withMinRates(new double[] {0.5, 0.3}))
                .toList();
        double mean = frames.stream()
                .mapToDouble(frame -> dual.valueBound(frame).orElseThrow())
                .average()
                .orElseThrow();

        assertThat(dual.longRunBound(new Given(frames, frames.get(0).budget())).orElseThrow())
                .isCloseTo(mean, withinPercentage(0.05));
    }

    @Test
    void leastRatesDoNotLowerTheBoundSinceAFrameThatMissesThemStillCounts() {
        Problem free = SeededProblem.rayleigh(1, 4, 2);
        Problem held = free.withMinRates(new double[] {0, 2});

        for (Bound bound : List.of(dual, Plugins.make(Bound.class, "branch-and-bound"))) {
            assertThat(bound.longRunBound(new Given(List.of(held), held.budget()))
                            .orElseThrow())
                    .isGreaterThanOrEqualTo(free.rate(Plugins.solve("joint", free)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"df", "af", "improved", "{type: modulated, protocol: df, table: cqi}"})
    void onAwkwardNetworksItLiesBetweenWhatTheMeanBudgetReachesAndTheDualWithNoBattery(String protocol) {
        Cases.awkward(40, 6, 3).forEach(each -> {
            Problem frame = new SeededProblem(each.network(), each.budget(), Plugins.protocol(protocol), 0);
            double[] harvest = IntStream.range(0, each.network().relays())
                    .mapToDouble(k -> each.budget().relay(k) * k / 4)
                    .toArray();
            Budget mean = each.budget().isTotal()
                    ? each.budget()
                    : Budget.perNode(each.budget().source(), harvest);
            Problem steady = frame.with(mean);

            assertThat(dual.longRunBound(new Given(List.of(frame), mean)).orElseThrow())
                    .as(each.name())
                    .isBetween(
                            (1 - 1e-9) * steady.rate(Plugins.solve("joint", steady)),
                            1.005 * dual.upperBound(frame).orElseThrow() + 1e-15);
        });
    }
}
