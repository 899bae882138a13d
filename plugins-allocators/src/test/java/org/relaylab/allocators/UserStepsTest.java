package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.allocators.power.OptimalPower;
import org.relaylab.allocators.strategies.BestRatePairing;
import org.relaylab.allocators.strategies.BulkSelection;
import org.relaylab.allocators.strategies.Composed;
import org.relaylab.allocators.strategies.FairUsers;
import org.relaylab.allocators.strategies.HighestNominalRate;
import org.relaylab.allocators.strategies.IdentityPairing;
import org.relaylab.allocators.strategies.PairSelection;
import org.relaylab.allocators.strategies.RandomPairing;
import org.relaylab.allocators.strategies.RandomSelection;
import org.relaylab.allocators.strategies.RandomUsers;
import org.relaylab.allocators.strategies.RoundRobinUsers;
import org.relaylab.allocators.strategies.SortedPairing;
import org.relaylab.allocators.strategies.SymbolBased;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Pairing;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;
import org.relaylab.api.Setup;
import org.relaylab.api.UserChoice;
import org.relaylab.api.UserSelection;

class UserStepsTest {
    private static final Pairing BEST_RATE = new BestRatePairing(new BestRatePairing.Options(new Hungarian()));
    private static final Allocator SYMBOL_BASED = SymbolBased.allocator(new SymbolBased.Options(new EqualPower()));

    private static Composed composed(UserSelection users, PowerAllocation power) {
        return new Composed(new Composed.Options(Optional.of(users), new HighestNominalRate(), BEST_RATE, power));
    }

    private static Composed composed(Selection selection, Pairing pairing, PowerAllocation power) {
        return new Composed(new Composed.Options(Optional.empty(), selection, pairing, power));
    }

    /** Returns 12 equal subcarriers, each of which carries so many bits to each user at equal powers. */
    private static Problem flat(int... bits) {
        double[][] first = new double[1][12];
        Arrays.fill(first[0], 1e9);
        return SeededProblem.of(Network.ofUsers(Arrays.stream(bits)
                .mapToObj(count -> {
                    double[][] second = new double[1][12];
                    Arrays.fill(second[0], 24 * (Math.pow(2, count) - 1));
                    return Network.of(first, second, new double[12]);
                })
                .toList()));
    }

    private static int[] subcarriersOfUsers(Problem problem) {
        Allocation allocation = Composed.equalPower().allocate(problem);
        int[] counts = new int[problem.network().users()];
        IntStream.range(0, allocation.subcarriers()).forEach(i -> counts[allocation.user(i)]++);
        return counts;
    }

    @Test
    void underATotalBudgetEqualPowerFindsTheBestWeightedSumAtEqualPowers() {
        double[] weights = {1, 1.3, 1.8};
        int[][] pairings = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
        for (int seed = 0; seed < 60; seed += 2) {
            Problem problem = SeededProblem.rayleigh(seed, 3, 3).with(Objectives.weighted(1.0, 1.3, 1.8));
            double best = 0;
            for (int[] pairing : pairings) {
                double nats = 0;
                for (int i = 0; i < 3; i++) {
                    double highest = 0;
                    for (int path = 0; path < 9; path++) {
                        highest = Math.max(
                                highest, weights[path / 3] * problem.nominalRate(i, pairing[i], path % 3, path / 3));
                    }
                    nats += highest;
                }
                best = Math.max(best, nats / (6 * Math.log(2)));
            }

            assertThat(problem.value(Composed.equalPower().allocate(problem))).hasValueCloseTo(best, within(1e-12));
        }
    }

    @Test
    void theDefaultRuleDividesAFlatBandAsTheProblemAsks() {
        Problem problem = flat(6, 3, 2);

        assertThat(subcarriersOfUsers(problem)).containsExactly(12, 0, 0);
        assertThat(subcarriersOfUsers(problem.with(Objectives.weighted(1.0, 1.0, 4.0))))
                .containsExactly(0, 0, 12);
        assertThat(subcarriersOfUsers(problem.with(Objectives.MAX_MIN))).containsExactly(2, 4, 6);
        assertThat(subcarriersOfUsers(problem.with(Objectives.PROPORTIONAL_FAIR)))
                .containsExactly(4, 4, 4);
        // 36, 12 and 4 bits in 24 uses of a subcarrier are just enough.
        assertThat(subcarriersOfUsers(problem.withMinRates(new double[] {1.49, 0.49, 0.16})))
                .containsExactly(6, 4, 2);
    }

    @Test
    void aLeastRateComesBeforeTheUsersWhoHaveNone() {
        assertThat(subcarriersOfUsers(flat(6, 2).withMinRates(new double[] {0, 0.9})))
                .containsExactly(1, 11);
    }

    @Test
    void aUserWhomNothingReachesTakesNoSubcarrier() {
        assertThat(subcarriersOfUsers(flat(0, 4, 2).with(Objectives.MAX_MIN))).containsExactly(0, 4, 8);
    }

    @Test
    void theFairRuleGivesTheWorstUserMoreThanTakingTurns() {
        double fair = 0;
        double inTurn = 0;
        for (int seed = 0; seed < 30; seed++) {
            Problem problem = SeededProblem.rayleigh(seed, 32, 4).with(Objectives.MAX_MIN);
            fair += problem.value(composed(new FairUsers(), new EqualPower()).allocate(problem))
                    .orElseThrow();
            inTurn += problem.value(
                            composed(new RoundRobinUsers(), new EqualPower()).allocate(problem))
                    .orElseThrow();
        }

        assertThat(fair).isGreaterThan(1.2 * inTurn);
    }

    @Test
    void roundRobinAndRandomGiveEachUserAnEqualPart() {
        Problem problem = SeededProblem.rayleigh(1, 3000, 3);
        UserChoice inTurn = new RoundRobinUsers().select(problem);
        UserChoice random = new RandomUsers().select(problem);

        assertThat(IntStream.range(0, 5).map(j -> inTurn.user(7, j))).containsExactly(0, 1, 2, 0, 1);
        assertThat(List.of(0, 1, 2))
                .allSatisfy(user -> assertThat((double) IntStream.range(0, 3000)
                                .filter(j -> random.user(0, j) == user)
                                .count())
                        .isCloseTo(1000, within(4 * Math.sqrt(3000 * 2 / 9.0))));
    }

    @Test
    void everyStepTreatsAChosenUserAsItTreatsTheOnlyOne() {
        Problem problem = SeededProblem.rayleigh(3, 8, 3);
        Problem alone = problem.ofUser(2, Objective.sumRate());
        for (Selection selection : List.of(
                new HighestNominalRate(),
                PairSelection.maxMin(),
                PairSelection.harmonicMean(),
                new BulkSelection(),
                new RandomSelection())) {
            for (Pairing pairing :
                    List.of(BEST_RATE, new SortedPairing(), new IdentityPairing(), new RandomPairing())) {
                Composed lastUser = new Composed(
                        new Composed.Options(Optional.of(any -> (i, j) -> 2), selection, pairing, new EqualPower()));
                double rate = alone.rate(
                        composed(selection, pairing, new EqualPower()).allocate(alone));

                assertThat(lastUser.understands()).contains(Feature.USERS, Feature.LIMITS);
                assertThat(problem.userRates(lastUser.allocate(problem))).containsExactly(0, 0, rate);
            }
        }
    }

    @Test
    void symbolBasedChoosesUsersWhomItsOneRelayReaches() {
        double[][] first = {{1e6, 1e6}, {1e6, 1e6}};
        // Each user hears one relay. Each pair alone would go to another user.
        Problem problem = SeededProblem.of(Network.ofUsers(List.of(
                Network.of(first, new double[][] {{900, 60}, {0, 0}}, new double[2]),
                Network.of(first, new double[][] {{0, 0}, {20, 100}}, new double[2]))));

        assertThat(problem.userRates(SYMBOL_BASED.allocate(problem)))
                .containsExactly(new double[] {Math.log(226 * 16) / (4 * Math.log(2)), 0}, within(1e-12));
    }

    @Test
    void theBaselinesAreFeasibleUnderEveryMixOfFeatures() {
        List<Objective> objectives = List.of(
                Objective.sumRate(),
                Objectives.MAX_MIN,
                Objectives.PROPORTIONAL_FAIR,
                Objectives.EFFICIENCY,
                Objectives.MIN_POWER);
        List<Allocator> baselines = List.of(
                Composed.equalPower(),
                SYMBOL_BASED,
                SymbolBased.allocator(new SymbolBased.Options(new OptimalPower())),
                composed(new RoundRobinUsers(), new OptimalPower()));
        for (int seed = 0; seed < 60; seed++) {
            int users = 1 + seed % 3;
            double[] minRates = new double[users];
            Arrays.fill(minRates, seed % 5 == 4 || seed % 7 == 0 ? 0.05 : 0);
            Problem problem = SeededProblem.limited(SeededProblem.rayleigh(seed, 6, users), seed)
                    .with(objectives.get(seed % 5))
                    .with(seed % 4 < 2 ? SeededProblem.DF : SeededProblem.IMPROVED)
                    .withMinRates(minRates);
            for (Allocator baseline : baselines) {
                baseline.check(new SetupOf(problem));
                Allocation allocation = baseline.allocate(problem);

                assertThat(problem.rate(allocation)).as("seed %d", seed).isPositive();
                assertThat(problem.limits()).allMatch(limit -> limit.sum(allocation) <= limit.most() * (1 + 1e-9));
            }
        }
    }

    @Test
    void aStepThatDeclaresNothingIsNamedWithTheWrapperThatHelps() {
        Setup users = new SetupOf(SeededProblem.rayleigh(0, 4, 2));
        Setup limits = new SetupOf(SeededProblem.limited(SeededProblem.rayleigh(0, 4, 1), 0));
        Composed ownSelection = composed(any -> (i, j) -> 0, BEST_RATE, new EqualPower());
        Composed ownPairing = composed(new BulkSelection(), (any, choice) -> new int[0], new EqualPower());
        Composed ownPower = composed(
                new BulkSelection(),
                BEST_RATE,
                (problem, pairing, relay) -> new EqualPower().power(problem, pairing, relay));

        assertThatThrownBy(() -> ownSelection.check(users)).hasMessageContainingAll("`selection`", "one-user");
        assertThatThrownBy(() -> ownPairing.check(users)).hasMessageContainingAll("`pairing`", "one-user");
        assertThatThrownBy(() -> ownPower.check(users)).hasMessageContainingAll("`power`", "one-user");
        assertThatThrownBy(() -> ownPower.check(limits)).hasMessageContainingAll("`power`", "scaled");
        assertThat(ownPower.understands()).isEmpty();
        assertThat(List.of(ownSelection, ownPairing)).allSatisfy(allocator -> {
            allocator.check(limits);
            assertThat(allocator.understands()).containsExactly(Feature.LIMITS);
        });
    }

    @Test
    void aStepsWrongUserIsReportedWithThatStep() {
        Problem problem = SeededProblem.rayleigh(0, 4, 2);
        PowerAllocation forgetsUsers = (posed, pairing, relay) ->
                new EqualPower().power(posed, pairing, relay).withUsers(new int[] {0, 1, 0, 0});

        assertThatThrownBy(() -> composed(any -> (i, j) -> 2, new EqualPower()).allocate(problem))
                .hasMessage("the users step chose user 2 for the pair (0, 0). Choose one from 0 to 1");
        assertThatThrownBy(() ->
                        composed(new RoundRobinUsers(), forgetsUsers).allocate(problem.ofUser(0, Objective.sumRate())))
                .hasMessageStartingWith("the power step changed the user of subcarrier 1");
    }
}
