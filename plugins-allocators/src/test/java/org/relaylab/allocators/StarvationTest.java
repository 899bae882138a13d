package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;

/** Where the objective is 0 whatever is done, the users who can be served still are. */
class StarvationTest {
    private static final List<String> OPTIMISING =
            List.of("joint", "fixed-pairing", "exhaustive", "branch-and-bound", "composed", "symbol-based");
    private static final List<Objective> FAIR = List.of(Objectives.MAX_MIN, Objectives.PROPORTIONAL_FAIR);

    /** Returns a problem with 2 W in all, and direct links alone: [user][subcarrier]. */
    private static Problem direct(double[]... gains) {
        double[][] none = new double[1][gains[0].length];
        List<Network> users =
                Arrays.stream(gains).map(own -> Network.of(none, none, own)).toList();
        return new SeededProblem(Network.ofUsers(users), Budget.total(2), SeededProblem.DF, 0);
    }

    private static double[] rates(String allocator, Problem problem) {
        return problem.userRates(Plugins.solve(allocator, problem));
    }

    @Test
    void aUserWhomNothingReachesCostsTheOthersNothing() {
        Problem plain = direct(new double[] {15, 0}, new double[] {0, 0}, new double[] {0, 15});
        List<Problem> problems = List.of(
                plain.with(Objectives.MAX_MIN),
                plain.with(Objectives.PROPORTIONAL_FAIR),
                plain.with(Objectives.MIN_POWER).withMinRates(new double[] {0.5, 0.5, 0.5}));
        for (Problem problem : problems) {
            // Each of the two gets 1 W, and so log2(16) bits in 4 uses of a subcarrier.
            OPTIMISING.forEach(allocator -> assertThat(rates(allocator, problem))
                    .as(allocator)
                    .containsExactly(new double[] {1, 0, 1}, within(1e-4)));
            assertThat(rates("equal-power", problem)[2]).isPositive();
        }
    }

    @Test
    void theBoundIsZeroWhereAUserIsOutOfReachOrHasNoSubcarrierLeft() {
        for (Problem plain : List.of(
                direct(new double[] {15, 3}, new double[] {0, 0}), direct(new double[] {15}, new double[] {3}))) {
            for (Objective objective : FAIR) {
                Problem problem = plain.with(objective);

                assertThat(Plugins.solve("joint", problem).valueBound(problem)).hasValue(0);
                assertThat(Plugins.make(Bound.class, "dual").valueBound(problem))
                        .hasValue(0);
            }
        }
    }

    /** Time sharing would give each user a subcarrier and a half. */
    @Test
    void withPowerToSpareTheBoundCountsWholeSubcarriersAtTheTopLevel() {
        Problem problem = direct(new double[] {1e6, 2e6, 3e6}, new double[] {3e6, 1e6, 2e6})
                .with(Plugins.protocol("{type: modulated, table: cqi}"))
                .with(Objectives.MAX_MIN);

        assertThat(Plugins.solve("joint", problem).valueBound(problem)).hasValueCloseTo(5.5547 / 6, within(1e-12));
    }

    @Test
    void aUserOfNoWeightIsServedIfNobodyElseCanBe() {
        Problem problem = direct(new double[] {7.5}, new double[] {0}).with(Objectives.weighted(0.0, 1.0));

        assertThat(rates("joint", problem)).containsExactly(new double[] {2, 0}, within(1e-6));
    }

    @Test
    void withMoreUsersThanSubcarriersTheStrongestAreServed() {
        for (Objective objective : FAIR) {
            Problem problem = direct(new double[] {1, 1}, new double[] {15, 15}, new double[] {15, 15})
                    .with(objective);

            assertThat(rates("joint", problem)).containsExactly(new double[] {0, 1, 1}, within(1e-4));
        }
    }

    @Test
    void ofTwoUsersWhoNeedTheSameSubcarrierOneIsServedAndSoAreTheRest() {
        Problem problem = direct(new double[] {15, 0, 0}, new double[] {14, 0, 0}, new double[] {0, 3, 0})
                .with(Objectives.MAX_MIN);
        // Equal SNRs of 5 take 1/3 W and 5/3 W.
        double rate = Math.log(6) / Math.log(2) / 6;

        assertThat(rates("joint", problem)).containsExactly(new double[] {rate, 0, rate}, within(1e-4));
    }

    @Test
    void wherePowerReachesALevelForOnlySomeUsersTheyGetIt() {
        // The level takes 0.8 W, 0.9 W and 1 W.
        Problem problem = direct(new double[] {1.25, 0, 0}, new double[] {0, 1 / 0.9, 0}, new double[] {0, 0, 1})
                .with(Plugins.protocol("{type: modulated, protocol: df, levels: [{snr: 0 dB, bits: 3}]}"))
                .with(Objectives.MAX_MIN);

        assertThat(rates("joint", problem)).containsExactly(new double[] {0.5, 0.5, 0}, within(1e-12));
    }

    @Test
    void optimalPowersServeTheUsersWhoHaveAPathAndKeepTheirLeastRates() {
        Problem problem = direct(new double[] {15, 15}, new double[] {15, 15}, new double[] {15, 15})
                .with(Objectives.MAX_MIN)
                .withMinRates(new double[] {Math.log(23.5) / Math.log(2) / 4, 0, 0});
        Allocation allocation = Plugins.make(PowerAllocation.class, "optimal")
                .power(problem, new int[] {0, 1}, new int[] {-1, -1}, new int[] {0, 2});

        assertThat(problem.isMet(allocation)).isTrue();
        assertThat(allocation.sourcePower(0)).isCloseTo(1.5, within(1e-4));
        assertThat(allocation.sourcePower(1)).isCloseTo(0.5, within(1e-4));
    }
}
