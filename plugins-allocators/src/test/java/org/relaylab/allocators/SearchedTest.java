package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;

/** The solvers under protocols that have no priced form. */
class SearchedTest {
    private static final String HIGH_SNR = "{type: formula, snr: w + u*v/(u + v)}";
    private static final String TWO_WAY = "{type: formula, powers: {pB: destination}, where: {y: a2i*pB, z: a1j*p2},"
            + " nats: ln(1 + u*v/(1 + u + y + v)) + ln(1 + y*z/(1 + u + y + z))}";
    private static final Network UNIT = Network.of(new double[][] {{1}}, new double[][] {{1}}, new double[] {1});
    private static final Budget ONE_WATT = Budget.perNode(1, new double[] {1});

    private static Problem pose(Network network, Budget budget, String protocol) {
        return new SeededProblem(network, budget, Plugins.protocol(protocol), 0);
    }

    /** Returns a protocol that gives another's SNR, and nothing else. */
    static Protocol snrAlone(Protocol protocol) {
        return path -> protocol.snr(path);
    }

    static Stream<Named<UnaryOperator<Problem>>> widerProblems() {
        double[] least = {0.3, 0.3, 0.3};
        return Stream.of(
                Named.of("weights", problem -> problem.with(Objectives.weighted(1.0, 2.0, 0.0))),
                Named.of("max-min", problem -> problem.with(Objectives.MAX_MIN)),
                Named.of("proportional-fair", problem -> problem.with(Objectives.PROPORTIONAL_FAIR)),
                Named.of("efficiency", problem -> problem.with(Objectives.EFFICIENCY)),
                Named.of("least rates", problem -> problem.withMinRates(least)),
                Named.of(
                        "min-power",
                        problem -> problem.with(Objectives.MIN_POWER).withMinRates(least)),
                Named.of("limits", problem -> SeededProblem.limited(problem, 1)));
    }

    @ParameterizedTest
    @MethodSource("widerProblems")
    void aFormulaDoesAsWellAsItsClosedFormOnAWiderProblem(UnaryOperator<Problem> widen) {
        for (int seed = 0; seed < 2 * Integer.getInteger("networks", 1); seed++) {
            Problem problem = widen.apply(SeededProblem.rayleigh(seed, 8, 3));
            assertAlike(problem.with(Plugins.protocol("af-high-snr")), problem.with(Plugins.protocol(HIGH_SNR)));
        }
    }

    @Test
    void aFormulaDoesAsWellAsItsClosedFormWhereTheSourceSendsInBothSlots() {
        for (int seed = 0; seed < 4; seed++) {
            Problem problem = SeededProblem.rayleigh(seed, 8, 1 + seed / 2);
            assertAlike(
                    problem.with(Plugins.protocol("{type: improved, protocol: af-high-snr}")),
                    problem.with(Plugins.protocol("{type: improved, protocol: " + HIGH_SNR + "}")));
        }
    }

    private static void assertAlike(Problem closed, Problem searched) {
        Allocation known = Plugins.solve("joint", closed);
        Allocation found = Plugins.solve("joint", searched);
        double sign = closed.objective().better() == Metric.Better.HIGHER ? 1 : -1;
        double value = closed.value(known).orElseThrow();
        double bound = found.valueBound(searched).orElseThrow();

        assertThat(sign * searched.value(found).orElseThrow()).isGreaterThan(sign * value - 0.005 * value);
        assertThat(sign * bound).isGreaterThanOrEqualTo(sign * value);
        assertThat(sign * bound).isLessThan(sign * known.valueBound(closed).orElseThrow() + 0.005 * value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed-pairing", "exhaustive", "composed", "symbol-based"})
    void theOtherSolversDoAsWellAsUnderTheClosedFormAndClaimNoBound(String allocator) {
        Case network = Cases.rayleigh(1, 3, 2, 10, false);
        Problem problem = pose(network.network(), network.budget(), HIGH_SNR);
        Allocation allocation = Plugins.solve(allocator, problem);

        assertThat(problem.rate(allocation)).isCloseTo(network.rate(allocator, "af-high-snr"), withinPercentage(0.01));
        assertThat(allocation.bound(problem)).isEmpty();
    }

    @Test
    void onAwkwardNetworksTheBoundHoldsForTheClosedFormsRate() {
        Cases.awkward(40, 5, 3).forEach(network -> {
            double known = network.rate("joint", "af-high-snr");
            var outcome = network.solve("joint", HIGH_SNR);

            assertThat(outcome.bound().orElseThrow()).as("%s", network).isGreaterThanOrEqualTo(known * (1 - 1e-9));
            assertThat(outcome.rate()).as("%s", network).isGreaterThanOrEqualTo(0.99 * known - 1e-15);
        });
    }

    @Test
    void theBoundCoversAPeakThatTheSearchMisses() {
        Problem problem =
                pose(UNIT, ONE_WATT, "{type: formula, nats: 'ln(1 + w) + 5*max(0, 1 - 1e4*abs(p1 - 0.3137))'}");
        Allocation allocation = Plugins.solve("joint", problem);
        double atPeak = problem.rate(Allocation.of(new int[1], new int[1], new double[] {0.3137}, new double[1]));

        assertThat(problem.rate(allocation)).isLessThan(atPeak / 2);
        assertThat(allocation.bound(problem).orElseThrow()).isGreaterThanOrEqualTo(atPeak);
        assertThat(Plugins.make(Bound.class, "dual").upperBound(problem).orElseThrow())
                .isGreaterThanOrEqualTo(atPeak);
        Problem demanding = problem.withMinRates(new double[] {0.9 * atPeak});
        for (String allocator : List.of("joint", "exhaustive")) {
            assertThat(Plugins.solve(allocator, demanding).provesInfeasible(demanding))
                    .isFalse();
        }
    }

    @Test
    void leastRatesOutOfReachAreProvedSoOnlyFromUpperRates() {
        Problem typed = pose(UNIT, ONE_WATT, HIGH_SNR).withMinRates(new double[] {2});
        Problem silent = typed.with(snrAlone(typed.protocol()));

        assertThat(Plugins.solve("joint", typed).provesInfeasible(typed)).isTrue();
        assertThat(Plugins.solve("joint", silent).provesInfeasible(silent)).isFalse();
    }

    @Test
    void anSnrAloneGetsABoundOnlyWithThePromiseThatItNeverFalls() {
        Case network = Cases.rayleigh(2, 4, 2, 15, false);
        Protocol af = Plugins.protocol("af");
        Problem silent = new SeededProblem(network.network(), network.budget(), snrAlone(af), 0);
        Problem promised = silent.with(new Protocol() {
            @Override
            public double snr(RelayPath path) {
                return af.snr(path);
            }

            @Override
            public boolean neverFalls() {
                return true;
            }
        });
        Allocation unproved = Plugins.solve("joint", silent);
        Allocation proved = Plugins.solve("joint", promised);
        var exact = network.solve("joint", Case.EXACT);

        assertThat(unproved.bound(silent)).isEmpty();
        assertThat(Plugins.make(Bound.class, "dual").upperBound(silent)).isEmpty();
        assertThat(proved).hasToString(unproved.toString());
        assertThat(proved.bound(promised).orElseThrow())
                .isBetween(exact.rate(), 1.003 * exact.bound().orElseThrow());
    }

    @Test
    void aFormulaWithNoFiniteUpperValueIsSolvedAndTheBoundSaysWhyItHasNone() {
        Problem problem = pose(UNIT, ONE_WATT, "{type: formula, snr: '(exp(w) - 1)^2/(exp(2*w) - 1)'}");
        Allocation allocation = Plugins.solve("joint", problem);

        assertThat(allocation.sourcePower(0)).isCloseTo(1, withinPercentage(0.01));
        assertThat(allocation.bound(problem)).isEmpty();
        assertThatThrownBy(() -> Plugins.make(Bound.class, "dual").upperBound(problem))
                .hasMessageContaining("no finite upper value");
    }

    @Test
    void branchAndBoundRefusesToRestOnASearch() {
        Allocator tree = Plugins.make(Allocator.class, "branch-and-bound");

        assertThatThrownBy(() -> tree.check(new SetupOf(pose(UNIT, ONE_WATT, HIGH_SNR))))
                .hasMessageContaining("needs a protocol with a priced form");
    }

    @Test
    void theDestinationIsHeardEvenIfTheSourceHasNoPower() {
        Problem problem = pose(UNIT, Budget.perNode(0, new double[] {3}).withDestination(2), TWO_WAY);
        Allocation allocation = Plugins.solve("joint", problem);
        double optimum = Math.log(1 + 2.0 * 3 / (1 + 2 + 3)) / (2 * Math.log(2));

        assertThat(problem.rate(allocation)).isCloseTo(optimum, withinPercentage(0.001));
        assertThat(allocation.bound(problem).orElseThrow()).isBetween(optimum, 1.002 * optimum);
    }

    /** Two equal channels share their pool evenly, whoever pays for the second. */
    @ParameterizedTest
    @ValueSource(strings = {"source", "relay", "destination"})
    void aFurtherPowerSharesATotalBudget(String payer) {
        Problem problem = pose(
                UNIT, Budget.total(6), "{type: formula, powers: {q: " + payer + "}, nats: ln(1 + w) + ln(1 + a1*q)}");
        Allocation allocation = Plugins.solve("joint", problem);

        assertThat(allocation.get(problem.protocol().variables().get(0), 0)).isCloseTo(3, withinPercentage(0.5));
        assertThat(allocation.bound(problem).orElseThrow()).isBetween(2.0, 2.004);
        Problem thrifty = problem.with(Objectives.MIN_POWER).withMinRates(new double[] {1});
        assertThat(Plugins.solve("joint", thrifty).totalPower()).isCloseTo(2, withinPercentage(0.05));
    }

    /** ln(1 + w²) is convex at low power, so the best allocation leaves most of a flat channel silent. */
    @Test
    void optimalPowersConcentrateWhereTheRateIsNotConcave() {
        double[] ones = IntStream.range(0, 16).mapToDouble(i -> 1).toArray();
        Network flat = Network.of(new double[][] {ones}, new double[][] {ones}, ones);
        Problem problem = pose(flat, Budget.total(9), "{type: formula, snr: w^2}");
        double best = IntStream.rangeClosed(1, 16)
                .mapToDouble(on -> on * Math.log(1 + 81.0 / on / on) / (32 * Math.log(2)))
                .max()
                .orElseThrow();

        assertThat(problem.rate(Plugins.solve("composed", problem))).isCloseTo(best, withinPercentage(0.05));
    }

    @Test
    void noAllocationPassesTheBoundOfARandomFormula() {
        int proved = 0;
        int count = 30 * Integer.getInteger("networks", 1);
        for (int seed = 0; seed < count; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String nats =
                    "ln(1 + " + term(random, 3) + ") - " + random.nextDouble() + "*ln(1 + " + term(random, 2) + ")";
            Case network = Cases.rayleigh(seed, 1 + seed % 2, 2, random.nextDouble(-5, 20), false);
            Problem problem = pose(
                    network.network(),
                    seed % 3 == 0 ? Budget.total(2) : network.budget().withDestination(0.5),
                    "{type: formula, shares: [s], powers: {q: destination}, nats: 'max(0, " + nats + ") + 0*s*q'}");
            var bound = Plugins.solve("joint", problem).bound(problem);
            if (bound.isPresent()) {
                proved++;
                for (int sample = 0; sample < 2000; sample++) {
                    assertThat(problem.rate(anyAllocation(problem, random)))
                            .as(nats)
                            .isLessThanOrEqualTo(bound.getAsDouble());
                }
            }
        }
        assertThat(proved).isEqualTo(count);
    }

    /** Returns a formula that is not negative, and is 0 with no power. */
    private static String term(SplittableRandom random, int depth) {
        if (depth == 0) {
            return List.of("u", "v", "w", "s*u", "(1 - s)*v", "a2i*q").get(random.nextInt(6));
        }
        List<String> shapes = List.of(
                "(A + B)",
                "(A*B/(1 + A + B))",
                "min(A, B)",
                "max(A, B)",
                "abs(A - B)",
                "(A/(1 + B))",
                "sqrt(A*B)",
                "(A*exp(-B))");
        return shapes.get(random.nextInt(shapes.size()))
                .replace("A", term(random, depth - 1))
                .replace("B", term(random, depth - 1));
    }

    /** Powers are spread over several decades, and then each pool that is overdrawn is spent exactly. */
    private static Allocation anyAllocation(Problem problem, SplittableRandom random) {
        int n = problem.network().subcarriers();
        int shift = random.nextInt(n);
        int[] relay = random.ints(n, 0, 2).toArray();
        Allocation any = Allocation.of(
                IntStream.range(0, n).map(i -> (i + shift) % n).toArray(), relay, watts(n, random), watts(n, random));
        for (ArrayColumn variable : problem.protocol().variables()) {
            any = any.with(variable, variable.isShare() ? random.doubles(n).toArray() : watts(n, random));
        }
        Budget budget = problem.budget();
        double[] spent = any.spent(budget);
        return any.scaled((power, i) -> {
            int pool = budget.pool(power.payer().orElseThrow(), relay[i]);
            return Math.min(1, budget.watts(pool) / spent[pool]);
        });
    }

    private static double[] watts(int count, SplittableRandom random) {
        return random.doubles(count).map(q -> 3 * Math.pow(1e-4, q * q)).toArray();
    }
}
