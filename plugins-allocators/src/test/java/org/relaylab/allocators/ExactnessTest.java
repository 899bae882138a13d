package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;

/** {@code exhaustive} is exact, {@code joint} is next to it and every bound is true, on tiny networks with every mix of features. */
class ExactnessTest {
    private static final double ACCURACY = 1e-4;

    private static final List<String> RIVALS = List.of(
            "joint", "{type: branch-and-bound, nodes: 20}", "fixed-pairing", "composed", "symbol-based", "equal-power");

    /** {@code -Dfirst=1000 -Dnetworks=20} draws other networks, and twenty times as many. */
    @Test
    void noAllocatorBeatsExhaustiveOrAnyBound() {
        int first = Integer.getInteger("first", 0);
        assertSoftly(softly -> Mixes.seeds(150).forEach(seed -> check(first + seed, softly)));
    }

    @Test
    void jointIsNextToExhaustiveUnderAf() {
        assertSoftly(softly -> Mixes.seeds(80).forEach(seed -> {
            Protocol af = Plugins.protocol(seed % 3 == 0 ? "{type: improved, protocol: af}" : "af");
            checkJoint(seed, tiny(seed).with(af), softly);
        }));
    }

    /** Here time sharing says least about whole paths and levels. */
    @Test
    void andWithLevelsUnderMinPowerAndMaxMin() {
        List<String> protocols = List.of(
                "{type: modulated, table: qam}",
                "{type: modulated, protocol: df, table: cqi}",
                "{type: improved, protocol: {type: modulated, protocol: df, table: qam}}");
        assertSoftly(softly -> Mixes.seeds(40).forEach(seed -> {
            Problem plain = Mixes.plain(seed, 4, 2, 2, protocols);
            int users = plain.network().users();
            double[] least =
                    new SplittableRandom(~seed).doubles(users, 0.1, 1.5 / users).toArray();
            checkJoint(seed, plain.withMinRates(least).with(Mixes.MIN_POWER), softly);
            checkJoint(seed, plain.with(Mixes.MAX_MIN), softly);
        }));
    }

    /** Two have a multiplier that is decades under the others. The third has very many choices of levels that fit. The fourth has a least rate that costs nothing, and the local search alone loses 11% and 8% on the last two. */
    @ParameterizedTest
    @ValueSource(ints = {11037, 13895, 11268, 52, 260, 1305})
    void norOnNetworksThatAreKnownToBeHard(int seed) {
        assertSoftly(softly -> check(seed, softly));
    }

    /** User 1 takes the weak subcarrier, with just the power for their least rate. The rest goes to user 0. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-9})
    void aTinyLeastRateCostsOnlyThePowerThatItNeeds(double least) {
        double[][] noRelay = {{0, 0}};
        Network network = Network.ofUsers(List.of(
                Network.of(noRelay, noRelay, new double[] {5000, 300}),
                Network.of(noRelay, noRelay, new double[] {0.5, 0.2})));
        Problem problem =
                new SeededProblem(network, Budget.total(1), SeededProblem.DF, 0).withMinRates(new double[] {0, least});
        double watts = StrictMath.expm1(4 * StrictMath.log(2) * least) / 0.2;
        double optimum = least + StrictMath.log1p(5000 * (1 - watts)) / StrictMath.log(2) / 4;

        for (String allocator : List.of("exhaustive", "branch-and-bound")) {
            assertThat(problem.value(Plugins.solve(allocator, problem)).orElseThrow())
                    .as(allocator)
                    .isCloseTo(optimum, withinPercentage(1e-4));
        }
    }

    private static void checkJoint(int seed, Problem problem, SoftAssertions softly) {
        checkJoint(seed, problem, Plugins.solve("joint", problem), Plugins.solve("exhaustive", problem), softly);
    }

    private static void checkJoint(
            int seed, Problem problem, Allocation joint, Allocation exhaustive, SoftAssertions softly) {
        OptionalDouble value = problem.value(joint);
        problem.value(exhaustive)
                .ifPresent(optimum -> softly.assertThat(
                                value.isEmpty() || Mixes.beats(problem, optimum, value.getAsDouble(), 1e-3))
                        .as("seed %d: exhaustive reaches %s, and joint %s", seed, optimum, value)
                        .isFalse());
    }

    private static void check(int seed, SoftAssertions softly) {
        Problem problem = tiny(seed);
        Allocation exhaustive = Plugins.solve("exhaustive", problem);
        Map<String, Allocation> answers = new TreeMap<>(Map.of("exhaustive", exhaustive));
        RIVALS.forEach(name -> answers.put(name, Plugins.solve(name, problem)));
        checkJoint(seed, problem, answers.get("joint"), exhaustive, softly);
        Map<String, OptionalDouble> bounds = new TreeMap<>();
        answers.forEach((name, answer) -> bounds.put(name, answer.valueBound(problem)));
        bounds.put("dual", Plugins.make(Bound.class, "dual").valueBound(problem));

        OptionalDouble optimum = problem.value(exhaustive);
        answers.forEach((name, answer) -> problem.value(answer).ifPresent(value -> {
            softly.assertThat(optimum.isEmpty() || Mixes.beats(problem, value, optimum.getAsDouble(), ACCURACY))
                    .as("seed %d: %s reaches %s, and exhaustive %s", seed, name, value, optimum)
                    .isFalse();
            softly.assertThat(answers.values())
                    .as("seed %d: %s meets the least rates", seed, name)
                    .noneMatch(other -> other.provesInfeasible(problem));
            bounds.forEach((prover, bound) -> softly.assertThat(
                            bound.isPresent() && Mixes.beats(problem, value, bound.getAsDouble(), 1e-9))
                    .as("seed %d: %s reaches %s, and %s proves %s", seed, name, value, prover, bound)
                    .isFalse());
        }));
        // The rivals share the power step, so only the bound can show that all of them are wrong.
        exhaustive
                .valueBound(problem)
                .ifPresent(bound -> softly.assertThat(Mixes.beats(problem, bound, optimum.orElseThrow(), ACCURACY))
                        .as("seed %d: exhaustive reaches %s, and proves only %s", seed, optimum, bound)
                        .isFalse());
    }

    static Problem tiny(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 1 + random.nextInt(3);
        int relays = 1 + random.nextInt(2);
        double[][] firstHop = gains(random, relays, n);
        List<Network> users = new ArrayList<>();
        for (int left = 1 + random.nextInt(n == 3 && relays == 2 ? 2 : Math.max(2, n)); left > 0; left--) {
            users.add(Network.of(firstHop, gains(random, relays, n), gains(random, 1, n)[0]));
        }
        Budget budget = random.nextInt(3) == 0
                ? Budget.total(1)
                : Budget.perNode(1, random.doubles(relays, 0.1, 1).toArray());
        Problem problem = new SeededProblem(Network.ofUsers(users), budget, Plugins.protocol(protocol(random)), seed);
        problem = random.nextInt(3) == 0 ? SeededProblem.limited(problem, seed) : problem;
        Objective objective = Mixes.OBJECTIVES.get(random.nextInt(Mixes.OBJECTIVES.size()));
        boolean hasLeastRates = objective.equals(Mixes.MIN_POWER) || random.nextInt(3) > 0;
        return (hasLeastRates ? problem.withMinRates(leastRates(random, users.size())) : problem).with(objective);
    }

    /** Each gain is anywhere in six decades. */
    private static double[][] gains(SplittableRandom random, int links, int subcarriers) {
        return Stream.generate(() -> random.doubles(subcarriers, -1, 5)
                        .map(decades -> StrictMath.pow(10, decades))
                        .toArray())
                .limit(links)
                .toArray(double[][]::new);
    }

    private static String protocol(SplittableRandom random) {
        String protocol = random.nextBoolean() ? "df" : "af-high-snr";
        if (random.nextInt(3) == 0) {
            protocol = "{type: modulated, protocol: %s, table: %s}"
                    .formatted(protocol, random.nextBoolean() ? "qam" : "cqi");
        }
        return random.nextInt(3) == 0 ? "{type: improved, protocol: " + protocol + "}" : protocol;
    }

    /** Half are tiny, and some of the others are out of reach. A user after the first may have none. */
    private static double[] leastRates(SplittableRandom random, int users) {
        return IntStream.range(0, users)
                .mapToDouble(user -> user > 0 && random.nextInt(5) == 0
                        ? 0
                        : random.nextBoolean()
                                ? StrictMath.pow(10, random.nextDouble(-9, -2))
                                : random.nextDouble(0.05, 4.0 / users))
                .toArray();
    }
}
