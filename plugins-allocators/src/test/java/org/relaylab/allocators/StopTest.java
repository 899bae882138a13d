package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.joint.Joint;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;

/** The searches say truly why they stopped. */
class StopTest {
    private static final double TOLERANCE = 2e-4;

    private final Map<String, Double> records = new HashMap<>();

    private void solve(Problem problem) {
        new Joint(AllowedPairings.ANY, new Joint.Options(TOLERANCE)).allocate(problem.recordingTo(records::put));
    }

    @Test
    void theLocalSearchIsWithinToleranceExactlyWhereTheGapIs() {
        int closed = 0;
        for (int seed = 0; seed < 20; seed++) {
            Outcome outcome = Cases.rayleigh(seed, 3, 3, 0, false).solve("joint", "df");
            boolean isClosed = 1 - outcome.rate() / outcome.bound().orElseThrow() <= TOLERANCE;

            assertThat(outcome.recorded("price search: within tolerance"))
                    .containsExactly(outcome.recorded("iterations"));
            assertThat(outcome.recorded("local search: within tolerance")).hasSize(isClosed ? 1 : 0);
            boolean isNear = 1 - outcome.rate() / outcome.bound().orElseThrow() <= 1e-3;
            assertThat(outcome.recorded("local search: out of stages").length
                            + outcome.recorded("local search: proved by branching").length)
                    .isEqualTo(isClosed ? 0 : 1);
            assertThat(isNear || outcome.recorded("local search: proved by branching").length == 1)
                    .isTrue();
            closed += isClosed ? 1 : 0;
        }
        assertThat(closed).isBetween(1, 19);
    }

    @Test
    void leastRatesOutOfReachEndBothSearches() {
        solve(SeededProblem.rayleigh(1, 4, 2).withMinRates(new double[] {100, 100}));

        assertThat(records).containsKeys("price search: infeasible", "local search: least rates unmet");
    }

    @Test
    void theTreeSearchSaysWhetherItRanOutOfNodes() {
        int cut = 0;
        for (int seed = 0; seed < 10; seed++) {
            Case problem = Cases.rayleigh(seed, 4, 3, 0, false);
            Outcome whole = problem.solve("branch-and-bound", "df");
            Outcome one = problem.solve("{type: branch-and-bound, nodes: 1}", "df");
            boolean needsMore = whole.recorded("nodes")[0] > 1;

            assertThat(whole.recorded("tree search: all nodes closed")).containsExactly(whole.recorded("nodes"));
            assertThat(one.recorded("tree search: out of nodes")).hasSize(needsMore ? 1 : 0);
            cut += needsMore ? 1 : 0;
        }
        assertThat(cut).isPositive();
    }
}
