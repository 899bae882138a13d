package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relaylab.Relaylab;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.estimation.ImperfectCsi;
import org.relaylab.allocators.joint.Joint;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.allocators.strategies.BulkSelection;
import org.relaylab.allocators.strategies.Composed;
import org.relaylab.allocators.wrappers.OneUser;
import org.relaylab.allocators.wrappers.Scaled;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Extension;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.Pairing;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

class WrappersTest {
    private final Allocator joint = new Joint(AllowedPairings.ANY, new Joint.Options(2e-4));

    private static Allocator oneUser(Allocator allocator) {
        return new OneUser(new OneUser.Options(allocator));
    }

    private static Allocator scaled(Allocator allocator) {
        return new Scaled(new Scaled.Options(allocator));
    }

    /** Returns the values that the users reach alone, under an objective that does not tell them apart. */
    private DoubleStream aloneValues(Problem problem, Objective objective) {
        return IntStream.range(0, problem.network().users())
                .mapToObj(user -> problem.ofUser(user, objective))
                .mapToDouble(alone -> alone.value(joint.allocate(alone)).orElseThrow());
    }

    @Test
    void oneUserReachesTheBestValueOfAnyUserAlone() {
        for (int seed = 0; seed < 8; seed++) {
            Problem problem =
                    SeededProblem.rayleigh(seed, 4, 3).with(seed < 4 ? SeededProblem.DF : SeededProblem.IMPROVED);
            for (Objective objective : List.of(Objective.sumRate(), Objectives.EFFICIENCY)) {
                Problem posed = problem.with(objective);
                Allocation answer = oneUser(joint).allocate(posed);

                assertThat(posed.value(answer).orElseThrow())
                        .isCloseTo(aloneValues(posed, objective).max().orElseThrow(), withinPercentage(1e-7));
                assertThat(answer.bound(posed)).isEmpty();
                assertThat(answer.valueBound(posed)).isEmpty();
            }
        }
    }

    @Test
    void oneUserCountsWeightsAndFallsBackOnTheRateWhereAllValuesAreZero() {
        Problem problem = SeededProblem.rayleigh(1, 4, 3);
        double[] alone = aloneValues(problem, Objective.sumRate()).toArray();

        assertThat(problem.userRates(oneUser(joint).allocate(problem.with(Objectives.weighted(0.0, 1.0, 9.0)))))
                .containsExactly(new double[] {0, 0, alone[2]}, within(1e-9));
        assertThat(problem.rate(oneUser(joint).allocate(problem.with(Objectives.MAX_MIN))))
                .isEqualTo(Arrays.stream(alone).max().orElseThrow());
    }

    @Test
    void oneUserPassesOnOnlyTheRecordsOfTheRunThatItKeeps() {
        List<Double> recorded = new ArrayList<>();
        Problem problem = SeededProblem.rayleigh(1, 4, 3)
                .with(Objectives.weighted(1.0, 100.0, 1.0))
                .recordingTo((name, value) -> recorded.add(value));
        Allocator recording = own -> {
            own.record("direct", own.network().direct(0));
            return joint.allocate(own.recordingTo((name, value) -> {}));
        };

        assertThat(oneUser(recording).allocate(problem).user(0)).isEqualTo(1);
        assertThat(recorded).containsExactly(problem.network().user(1).direct(0));
    }

    @Test
    void oneUserServesTheUserWhoHasALeastRate() {
        Problem problem =
                SeededProblem.rayleigh(2, 4, 3).with(Objectives.MIN_POWER).withMinRates(new double[] {0, 1, 0});
        Problem alone = problem.ofUser(1, Objectives.MIN_POWER);

        assertThat(problem.value(oneUser(joint).allocate(problem)).orElseThrow())
                .isCloseTo(joint.allocate(alone).totalPower(), withinPercentage(1e-7));
    }

    @Test
    void oneUserHandsOnAnObjectiveThatIsOnlyAValue() {
        Objective secondUser = (problem, allocation) -> problem.userRates(allocation)[1];
        Problem problem = SeededProblem.rayleigh(2, 4, 2).with(secondUser);
        List<Double> sharesOfRate = new ArrayList<>();
        Allocator witness = seen -> {
            Allocation answer = Composed.equalPower().allocate(seen);
            sharesOfRate.add(seen.value(answer).orElseThrow() / seen.rate(answer));
            return answer;
        };

        assertThat(oneUser(new ImperfectCsi(new ImperfectCsi.Options(witness, 0.5)))
                        .allocate(problem)
                        .user(0))
                .isOne();
        assertThat(sharesOfRate).containsExactly(0.0, 1.0);
    }

    @Test
    void wrappersAddTheirFeatureAndHideItFromTheirAllocatorsCheck() {
        Pairing own = (problem, choice) -> new int[0];
        PowerAllocation ownPower = (problem, pairing, relay) -> new EqualPower().power(problem, pairing, relay);
        Allocator inner = new Composed(new Composed.Options(Optional.empty(), new BulkSelection(), own, ownPower));
        Allocator middle = scaled(inner);
        Allocator outer = oneUser(middle);
        Setup setup = new SetupOf(
                SeededProblem.limited(SeededProblem.rayleigh(0, 4, 3), 0).with(Objectives.MAX_MIN));
        Setup seen = middle.innerSetup(outer.innerSetup(setup));

        assertThat(middle.understands()).containsExactly(Feature.LIMITS);
        assertThat(outer.understands()).containsExactlyInAnyOrder(Feature.USERS, Feature.LIMITS);
        assertThat(seen.users()).isOne();
        assertThat(seen.features()).isEmpty();
        assertThatCode(() -> inner.check(seen)).doesNotThrowAnyException();
    }

    /** Shows its allocator's check a network with three users. */
    private record Crowding(Scaled.Options options) implements Allocator {
        @Override
        public Setup innerSetup(Setup setup) {
            return new SetupOf(SeededProblem.rayleigh(0, 4, 3));
        }

        @Override
        public Allocation allocate(Problem problem) {
            return options.allocator().allocate(problem);
        }
    }

    @Test
    void theHostChecksAnAllocatorAgainstTheSetupThatItsWrappersGiveIt() {
        Relaylab host = Relaylab.onClassPath()
                .withPlugin(() -> List.of(
                        Extension.of(Allocator.class, "crowding", "Adds users.", Scaled.Options.class, Crowding::new),
                        Extension.of(
                                Pairing.class, "mine", "Declares nothing.", () -> (problem, choice) -> new int[1])));
        Network network = SeededProblem.rayleigh(0, 1, 1).network();
        Function<String, Outcome> solve =
                inner -> host.solve(network, Budget.total(1), "{type: crowding, allocator: " + inner + "}", "df");
        String mine = "{type: composed, pairing: mine}";

        assertThatThrownBy(() -> solve.apply(mine)).hasMessageContainingAll("`pairing`", "one-user");
        assertThat(solve.apply("{type: one-user, allocator: " + mine + "}").rate())
                .isPositive();
    }

    @Test
    void aWrongAnswerIsReportedWithTheWrappedAllocator() {
        Allocator wrongRelay = any -> Allocation.of(new int[1], new int[] {3}, new double[1], new double[1]);

        assertThatThrownBy(() -> oneUser(wrongRelay).allocate(SeededProblem.rayleigh(0, 1, 2)))
                .hasMessage("the allocator inside one-user chose relay 3 for subcarrier 0. Choose one from 0 to 2");
        assertThatThrownBy(() -> scaled(wrongRelay).allocate(SeededProblem.rayleigh(0, 2, 1)))
                .hasMessageStartingWith("the allocator inside scaled returned 1 paths for 2");
    }

    @Test
    void scaledTurnsDownEachSlotByItsOwnFactorAndBothForALimitOnBoth() {
        Problem free = SeededProblem.rayleigh(0, 2, 2).with(SeededProblem.IMPROVED);
        Network network = free.network();
        double[] ones = {1, 1};
        Allocator fixed = scaled(any -> Allocation.of(
                        new int[] {1, 0}, new int[] {0, -1}, new double[] {0.5, 0.5}, new double[] {0.25, 0})
                .withUsers(new int[] {1, 0})
                .withSecondSlot(new double[] {0, 0.25}, new int[] {0, 1}));
        Constraint first = Constraint.of("slot 1", network, 0.5).withSource(ones);
        Constraint second = Constraint.of("slot 2", network, 0.125)
                .withRelays(new double[][] {ones, ones, ones})
                .withSecondSource(ones);
        Constraint both = Constraint.of("both", network, 0.375).withSource(ones).withSecondSource(new double[] {4, 4});
        Function<List<Constraint>, List<Double>> powers = limits -> {
            Allocation answer = fixed.allocate(free.withLimits(limits));
            assertThat(List.of(answer.user(0), answer.secondUser(1))).containsOnly(1);
            return List.of(answer.sourcePower(0), answer.relayPower(0), answer.secondPower(1));
        };

        assertThat(powers.apply(List.of(first))).containsExactly(0.25, 0.25, 0.25);
        assertThat(powers.apply(List.of(second))).containsExactly(0.5, 0.0625, 0.0625);
        assertThat(powers.apply(List.of(both, first, second))).containsExactly(0.125, 0.03125, 0.03125);
        assertThat(powers.apply(List.of(Constraint.of("zero", network, 0).withSource(ones))))
                .containsExactly(0.0, 0.25, 0.25);
        assertThat(powers.apply(List.of(Constraint.of("huge", network, 1e300).withSource(ones))))
                .containsExactly(0.5, 0.25, 0.25);
    }

    @Test
    void scaledJustKeepsTheLimitsAndItsBoundHolds() {
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = SeededProblem.limited(SeededProblem.rayleigh(seed, 6, 2), seed);
            Allocation answer = scaled(joint).allocate(problem);

            assertThat(problem.limits().stream()
                            .mapToDouble(limit -> limit.sum(answer) / limit.most())
                            .max())
                    .hasValueCloseTo(1.0, within(1e-12));
            assertThat(answer.bound(problem).orElseThrow()).isGreaterThan(problem.rate(joint.allocate(problem)));
        }
    }

    private static Problem seenThroughEstimate(Problem problem, double correlation) {
        List<Problem> seen = new ArrayList<>();
        Allocator witness = estimate -> {
            seen.add(estimate);
            return Composed.equalPower().allocate(estimate);
        };
        new ImperfectCsi(new ImperfectCsi.Options(witness, correlation)).allocate(problem);
        return seen.get(0);
    }

    private static double[] gains(Network network) {
        return IntStream.range(0, network.subcarriers())
                .boxed()
                .flatMapToDouble(n -> DoubleStream.of(network.direct(n), network.relayDestination(2, n)))
                .toArray();
    }

    @Test
    void imperfectCsiEstimatesEveryUserAndKeepsTheRestOfTheProblem() {
        Problem three = SeededProblem.rayleigh(4, 5, 3);
        Network truth = three.network().withListener("primary", three.network().user(1));
        Problem problem = SeededProblem.limited(three.with(truth), 0)
                .with(Objectives.MAX_MIN)
                .withMinRates(new double[] {0, 0, 0.1});
        Problem seen = seenThroughEstimate(problem, 0.8);
        Network estimate = seen.network();

        assertThat(gains(estimate.user(0)))
                .isEqualTo(gains(seenThroughEstimate(three.ofUser(0, Objective.sumRate()), 0.8)
                        .network()));
        assertThat(gains(estimate.user(1)))
                .isEqualTo(gains(seenThroughEstimate(SeededProblem.rayleigh(4, 5, 2), 0.8)
                        .network()
                        .user(1)));
        assertThat(gains(estimate.user(2))).doesNotContain(gains(truth.user(2)));
        assertThat(estimate.user(2).meanDirect()).isEqualTo(truth.user(2).meanDirect());
        assertThat(gains(estimate.listener("primary"))).isEqualTo(gains(truth.user(1)));
        assertThat(seen.limits()).isEqualTo(problem.limits());
        assertThat(seen.objective()).isSameAs(Objectives.MAX_MIN);
        assertThat(seen.minRate(2)).isEqualTo(0.1);
        assertThat(gains(seenThroughEstimate(problem, 1).network().user(2))).isEqualTo(gains(truth.user(2)));
        assertThat(new ImperfectCsi(new ImperfectCsi.Options(joint, 1)).understands())
                .isEqualTo(joint.understands());
    }
}
