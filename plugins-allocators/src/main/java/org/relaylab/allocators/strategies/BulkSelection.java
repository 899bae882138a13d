package org.relaylab.allocators.strategies;

import org.relaylab.allocators.power.EqualPower;
import org.relaylab.api.Budget;
import org.relaylab.api.Choice;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Selection;

/** Gives all pairs the one relay that would carry the most alone, with sorted pairing and equal powers. */
public final class BulkSelection implements Selection {
    @Override
    public Choice select(Problem problem) {
        int best = bestRelay(problem);
        return (i, j) -> best;
    }

    private static int bestRelay(Problem problem) {
        Network network = problem.network();
        Budget budget = problem.budget();
        int n = network.subcarriers();
        double sourcePower = EqualPower.each(budget, budget.sourcePool(), n, n);
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < network.relays(); k++) {
            int relay = k;
            int[] pairing = new SortedPairing().pair(problem, (i, j) -> relay);
            double relayPower = EqualPower.each(budget, budget.relayPool(k), n, n);
            double rate = 0;
            for (int i = 0; i < n; i++) {
                rate += problem.protocol().rate(RelayPath.of(network, i, pairing[i], k, sourcePower, relayPower));
            }
            if (rate > highest) {
                highest = rate;
                best = k;
            }
        }
        return best;
    }
}
