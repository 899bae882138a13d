package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;

/** No bundled baseline beats {@code joint}. {@code -DfirstSeed=1000} draws other problems. */
class BaselinesTest {
    private static final List<String> USERS = List.of("best-rate", "fair", "round-robin", "random");
    private static final List<String> SELECTIONS = List.of("best-rate", "max-min", "harmonic-mean", "bulk", "random");
    private static final List<String> PAIRINGS = List.of("best-rate", "sorted", "identity", "random");

    private static final List<String> PROTOCOLS = Stream.concat(
                    Mixes.ALL.stream(), Stream.of("{type: modulated, table: cqi}", "{type: improved, protocol: af}"))
            .toList();

    @Test
    void manyUsersWithPowerToSpareEachGetTheirShareOfSubcarriersAtTheTopLevel() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] first = SeededProblem.links(random, 2, 32, 1e8);
        List<Network> users = Stream.generate(() -> Network.of(
                        first, SeededProblem.links(random, 2, 32, 1e8), SeededProblem.links(random, 1, 32, 1e5)[0]))
                .limit(16)
                .toList();
        Problem problem = new SeededProblem(
                        Network.ofUsers(users), Budget.total(1), Plugins.protocol("{type: modulated, table: cqi}"), 0)
                .with(Mixes.MAX_MIN);

        assertThat(problem.value(Plugins.solve("joint", problem))).hasValueCloseTo(2 * 5.5547 / 64, within(1e-12));
    }

    @Test
    @Tag("slow")
    void noBaselineIsBetterOnSmallMixes() {
        assertThat(losses(100, 4, 8)).isEmpty();
    }

    @Test
    @Tag("slow")
    void noBaselineIsBetterOnMixesOfUpTo32UsersAnd64Subcarriers() {
        assertThat(losses(20, 32, 64)).isEmpty();
    }

    private static List<String> losses(int problems, int mostUsers, int mostSubcarriers) {
        List<String> losses = new ArrayList<>();
        Mixes.seeds(problems)
                .map(seed -> seed + Integer.getInteger("firstSeed", 0))
                .forEach(seed -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    // Every tenth has the largest size. The others are mostly small, since large ones take seconds.
                    int n = seed % 10 == 0 ? mostSubcarriers : logUniform(mostSubcarriers, random);
                    int users = seed % 10 == 0 ? mostUsers : logUniform(Math.min(n + 1, mostUsers), random);
                    Problem problem = widened(plain(random, users, n, seed), random, seed);
                    OptionalDouble joint = problem.value(Plugins.solve("joint", problem));
                    for (String baseline : baselines(random)) {
                        OptionalDouble value = problem.value(Plugins.solve(baseline, problem));
                        if (value.isPresent()
                                && (joint.isEmpty()
                                        || Mixes.beats(problem, value.getAsDouble(), joint.getAsDouble(), 1e-3))) {
                            losses.add("seed " + seed + ": " + baseline + " has " + value + ", and joint " + joint);
                        }
                    }
                });
        return losses;
    }

    private static List<String> baselines(SplittableRandom random) {
        List<String> baselines = new ArrayList<>(List.of(
                "fixed-pairing",
                "equal-power",
                "symbol-based",
                "composed",
                "{type: composed, users: round-robin}",
                "one-user",
                "scaled"));
        for (int drawn = 0; drawn < 3; drawn++) {
            baselines.add("{type: composed, users: " + pick(USERS, random) + ", selection: " + pick(SELECTIONS, random)
                    + ", pairing: " + pick(PAIRINGS, random) + "}");
        }
        return baselines;
    }

    private static int logUniform(int most, SplittableRandom random) {
        return (int) Math.round(Math.pow(most, random.nextDouble()));
    }

    private static <T> T pick(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns a problem whose links have mean SNRs from 0 dB up, and lie up to six decades apart. */
    private static Problem plain(SplittableRandom random, int users, int n, int seed) {
        int relays = 1 + random.nextInt(4);
        double decades = pick(List.of(2.0, 6.0), random);
        double[][] first = links(random, relays, n, decades);
        List<Network> each = Stream.generate(
                        () -> Network.of(first, links(random, relays, n, decades), links(random, 1, n, decades / 2)[0]))
                .limit(users)
                .toList();
        Budget budget = random.nextInt(3) == 0
                ? Budget.total(1)
                : Budget.perNode(1, random.doubles(relays, 0.1, 1).toArray());
        return new SeededProblem(Network.ofUsers(each), budget, Plugins.protocol(pick(PROTOCOLS, random)), seed);
    }

    private static double[][] links(SplittableRandom random, int count, int n, double decades) {
        return Stream.generate(() -> SeededProblem.links(random, 1, n, n * Math.pow(10, random.nextDouble(decades)))[0])
                .limit(count)
                .toArray(double[][]::new);
    }

    /** Adds limits, an objective, and least rates that a baseline meets. Some of these are tiny. */
    private static Problem widened(Problem plain, SplittableRandom random, int seed) {
        Problem problem = random.nextInt(3) == 0 ? SeededProblem.limited(plain, seed) : plain;
        String weights = IntStream.range(0, plain.network().users())
                .mapToObj(user -> Integer.toString(1 + random.nextInt(4)))
                .collect(Collectors.joining(", "));
        Objective objective = random.nextInt(6) == 0
                ? Plugins.objective("{type: sum-rate, weights: [" + weights + "]}")
                : pick(Mixes.OBJECTIVES, random);
        if (objective.equals(Mixes.MIN_POWER) || random.nextInt(3) == 0) {
            double[] reached = problem.userRates(Plugins.solve("equal-power", problem.with(Mixes.MAX_MIN)));
            double scale = pick(List.of(1.0, 1.0, 1e-3), random);
            problem = problem.withMinRates(Arrays.stream(reached)
                    .map(rate -> rate * scale * random.nextDouble(0.2, 1))
                    .toArray());
        }
        return problem.with(objective);
    }
}
