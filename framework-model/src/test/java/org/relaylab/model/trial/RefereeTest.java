package org.relaylab.model.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Seconds;

class RefereeTest {
    private static final Network NETWORK =
            Network.of(new double[][] {{3, 100}}, new double[][] {{100, 7}}, new double[] {0, 15});
    private static final Protocol WEAKER_HOP = path -> Math.max(
            path.directGain() * path.sourcePower(),
            Math.min(path.sourceRelayGain() * path.sourcePower(), path.relayDestinationGain() * path.relayPower()));
    private static final Problem PER_NODE = problem(Budget.perNode(2, new double[] {1}));

    private static Problem problem(Budget budget) {
        return new PosedProblem(NETWORK, budget, WEAKER_HOP, new Streams(1, 0), new Seconds(60));
    }

    /** At a watt each, its paths have SNRs of 3 and 15: (2 + 4) bits over two subcarriers and two slots. */
    private static Allocation allocation(double sourcePower, double relayPower) {
        return Allocation.of(
                new int[] {1, 0}, new int[] {0, -1}, new double[] {sourcePower, 1}, new double[] {relayPower, 0});
    }

    @Test
    void theRateIsComputedFromTheAllocation() {
        assertThat(Referee.score(PER_NODE, allocation(1, 1))).isCloseTo(1.5, within(1e-15));
    }

    @Test
    void aBudgetMayBePassedByRoundingButNoMore() {
        assertThat(Referee.score(PER_NODE, allocation(1, 1 + 5e-10))).isPositive();
        assertThatThrownBy(() -> Referee.score(PER_NODE, allocation(1, 1 + 2e-9)))
                .hasMessageContaining("overspends: relay 0");
        assertThatThrownBy(() -> Referee.score(PER_NODE, allocation(1 + 4e-9, 1)))
                .hasMessageContaining("overspends: the source");
    }

    @Test
    void aTotalBudgetCountsBothHops() {
        assertThat(Referee.score(problem(Budget.total(3)), allocation(1, 1))).isPositive();
        assertThatThrownBy(() -> Referee.score(problem(Budget.total(2.9)), allocation(1, 1)))
                .hasMessageContaining("overspends: the network");
    }

    @Test
    void anEmptyBudgetAllowsNothing() {
        assertThatThrownBy(() -> Referee.score(problem(Budget.perNode(2, new double[] {0})), allocation(1, 1e-300)))
                .isInstanceOf(ContractViolationException.class);
    }

    @Test
    void aBoundUnderTheRateIsAFoul() {
        assertThat(Referee.score(PER_NODE, allocation(1, 1).withBound(PER_NODE, 1.5 - 1e-9)))
                .isPositive();
        assertThatThrownBy(() -> Referee.score(PER_NODE, allocation(1, 1).withBound(PER_NODE, 1.5 - 2e-9)))
                .hasMessageContaining("under its own rate");
    }

    @Test
    void aBoundProvedForAnEstimateIsNotPassedOn() {
        Problem estimate =
                PER_NODE.with(Network.of(new double[][] {{1, 1}}, new double[][] {{1, 1}}, new double[] {1, 1}));

        assertThat(allocation(1, 1).withBound(estimate, 9).bound(PER_NODE)).isEmpty();
    }

    @Test
    void anAllocationMustFitTheNetwork() {
        Allocation tooShort = Allocation.of(new int[] {0}, new int[] {0}, new double[1], new double[1]);
        Allocation noSuchRelay = Allocation.of(new int[] {0, 1}, new int[] {0, 1}, new double[2], new double[2]);

        assertThatThrownBy(() -> Referee.score(PER_NODE, tooShort)).hasMessageContaining("the network has 2");
        assertThatThrownBy(() -> Referee.score(PER_NODE, noSuchRelay)).hasMessageContaining("relays run from 0 to 0");
        assertThatThrownBy(() -> Referee.score(PER_NODE, null)).hasMessageContaining("returned null");
    }
}
