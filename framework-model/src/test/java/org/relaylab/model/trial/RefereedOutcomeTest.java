package org.relaylab.model.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.units.Seconds;

/** The referee under limits, objectives, least rates and slot 2. */
class RefereedOutcomeTest {
    /** At one watt, user 0 gets 1 bit on either subcarrier, and user 1 gets 2. */
    private static final Network NETWORK = Network.ofUsers(List.of(user(1), user(3)));

    private static final Protocol DIRECT = path -> path.directGain() * path.sourcePower();
    private static final Protocol IMPROVED = new Protocol() {
        @Override
        public double snr(RelayPath path) {
            return DIRECT.snr(path);
        }

        @Override
        public boolean sourceSendsInSecondSlot() {
            return true;
        }
    };
    private static final Objective LEAST_POWER = new Objective() {
        @Override
        public double value(Problem problem, Allocation allocation) {
            return allocation.totalPower();
        }

        @Override
        public Metric.Better better() {
            return Metric.Better.LOWER;
        }
    };

    /** A watt for each user: rates of 1/4 and 2/4. */
    private static final Allocation SHARED = Allocation.of(
                    new int[] {1, 0}, new int[] {-1, -1}, new double[] {1, 1}, new double[2])
            .withUsers(new int[] {0, 1});

    private static final Allocation WITH_SECOND_SLOT = SHARED.withSecondSlot(new double[] {1, 0}, new int[] {1, 0});

    /** An allocator that declares some features. */
    private record Declaring(Set<Feature> understands, Allocator allocator) implements Allocator {
        @Override
        public Allocation allocate(Problem problem) {
            return allocator.allocate(problem);
        }
    }

    private static Network user(double gain) {
        return Network.of(new double[1][2], new double[1][2], new double[] {gain, gain});
    }

    private static PosedProblem pose(Protocol protocol, double watts) {
        return new PosedProblem(
                NETWORK, Budget.perNode(watts, new double[] {9}), protocol, new Streams(1, 0), new Seconds(60));
    }

    private static RefereedOutcome solve(Demands demands, Allocator allocator) {
        return RefereedOutcome.of(allocator, pose(DIRECT, 2), demands);
    }

    private static Demands limit(double most) {
        Constraint limit = Constraint.of("primary", NETWORK, most).withSource(new double[] {1, 2});
        return new Demands(List.of(limit), Objective.sumRate(), List.of());
    }

    private static Demands leastPowerAt(double minRate) {
        return new Demands(List.of(), LEAST_POWER, List.of(minRate, 0.0));
    }

    private static Allocator claiming(double valueBound) {
        return new Declaring(Set.of(Feature.OBJECTIVE), problem -> SHARED.withValueBound(problem, valueBound));
    }

    @Test
    void aLimitMayBePassedByRoundingButNoMore() {
        assertThat(solve(limit(3 * (1 - 5e-10)), problem -> SHARED).rate()).isCloseTo(0.75, within(1e-15));
        assertThatThrownBy(() -> solve(limit(3 * (1 - 2e-9)), problem -> SHARED))
                .hasMessageContaining("breaks the limit 'primary'");
    }

    @Test
    void slotTwoNeedsAProtocolThatAllowsItAndCountsInTheSourcesBudget() {
        Allocator allocator = problem -> WITH_SECOND_SLOT;

        assertThat(RefereedOutcome.of(allocator, pose(IMPROVED, 3), Demands.NONE)
                        .userRates())
                .containsExactly(new double[] {0.25, 1}, within(1e-15));
        assertThatThrownBy(() -> RefereedOutcome.of(allocator, pose(IMPROVED, 2.9), Demands.NONE))
                .hasMessageContaining("overspends: the source");
        assertThatThrownBy(() -> RefereedOutcome.of(allocator, pose(DIRECT, 3), Demands.NONE))
                .hasMessageContaining("silent in slot 2");
    }

    @Test
    void everyPathMustServeAUserThatExists() {
        assertThatThrownBy(() -> solve(Demands.NONE, problem -> SHARED.withUsers(new int[] {0, 2})))
                .hasMessageContaining("users run from 0 to 1");
        assertThatThrownBy(() -> solve(Demands.NONE, problem -> SHARED.withSecondSlot(new double[2], new int[] {2, 0})))
                .hasMessageContaining("users run from 0 to 1");
    }

    @Test
    void anUnmetTrialIsLegalButHasNoValueAndIsNotMeasured() {
        RefereedOutcome unmet = solve(leastPowerAt(0.26), problem -> SHARED);
        Metric rate = outcome -> OptionalDouble.of(outcome.rate());

        assertThat(solve(leastPowerAt(0.25), problem -> SHARED).value()).hasValue(2);
        assertThat(unmet.value()).isEmpty();
        assertThat(unmet.rate()).isCloseTo(0.75, within(1e-15));
        assertThat(Referee.measure(rate, unmet)).isNaN();
    }

    @Test
    void aValueMustBeFinite() {
        Demands demands = new Demands(List.of(), (problem, allocation) -> Double.NaN, List.of());

        assertThatThrownBy(() -> solve(demands, problem -> SHARED)).hasMessageContaining("a value of NaN");
    }

    @Test
    void whereLowerIsBetterABoundAboveTheOwnValueIsRefused() {
        assertThat(solve(leastPowerAt(0.25), claiming(1.9)).valueBound()).hasValue(1.9);
        assertThatThrownBy(() -> solve(leastPowerAt(0.25), claiming(2.1))).hasMessageContaining("own value of 2.0");
    }

    @Test
    void anAllocatorThatDoesNotDeclareObjectivesKeepsOnlyItsBoundOnTheRate() {
        RefereedOutcome outcome = solve(
                leastPowerAt(0.25), problem -> SHARED.withBound(problem, 5).withValueBound(problem, 1));

        assertThat(outcome.bound()).hasValue(5);
        assertThat(outcome.valueBound()).isEmpty();
        assertThat(outcome.allocation().user(1)).isEqualTo(1);
    }

    @Test
    void underSlotTwoOnlyTheBoundOfAnAllocatorThatDeclaresItStands() {
        Allocator bounded = problem -> SHARED.withBound(problem, 5);
        Allocator declaring = new Declaring(Set.of(Feature.SECOND_SLOT), bounded);

        assertThat(RefereedOutcome.of(bounded, pose(IMPROVED, 2), Demands.NONE).bound())
                .isEmpty();
        assertThat(RefereedOutcome.of(declaring, pose(IMPROVED, 2), Demands.NONE)
                        .bound())
                .hasValue(5);
    }

    @Test
    void aBoundOnAnAllocatorsOwnObjectiveIsCheckedButNotReported() {
        RefereedOutcome outcome = RefereedOutcome.of(claiming(1.9), pose(DIRECT, 2), Demands.NONE, LEAST_POWER);

        assertThat(outcome.value()).hasValue(outcome.rate());
        assertThat(outcome.valueBound()).isEmpty();
        assertThatThrownBy(() -> RefereedOutcome.of(claiming(2.1), pose(DIRECT, 2), Demands.NONE, LEAST_POWER))
                .hasMessageContaining("claims a bound of 2.1");
    }

    @Test
    void aLongRecordKeepsItsFirstValuesAndItsLast() {
        RefereedOutcome outcome = solve(limit(3), problem -> {
            IntStream.range(0, 50_000).forEach(step -> problem.record("step", step));
            return SHARED;
        });

        assertThat(outcome.afresh().recorded("step"))
                .hasSize(Records.MOST_VALUES)
                .startsWith(0, 1)
                .endsWith(9998, 49_999);
        assertThat(outcome.recorded("other")).isEmpty();
    }

    @Test
    void recordsUnderEverNewNamesAreRefused() {
        assertThatThrownBy(() -> solve(Demands.NONE, problem -> {
                    IntStream.range(0, 101).forEach(step -> problem.record("step " + step, step));
                    return SHARED;
                }))
                .hasMessageContaining("more than 100 names");
    }
}
