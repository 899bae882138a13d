package org.relaylab.allocators.power;

import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Feature;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;

/**
 * Each node splits its budget equally over its paths. A total budget is split equally over both hops of all paths. Each
 * slot is then turned down until the limits hold.
 */
public final class EqualPower implements PowerAllocation {
    /** Returns the watts of each of a node's paths. */
    public static double each(Budget budget, int pool, int pathsOfNode, int subcarriers) {
        return budget.watts(pool) / (budget.isTotal() ? 2 * subcarriers : pathsOfNode);
    }

    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS, Feature.LIMITS);
    }

    @Override
    public Allocation power(Problem problem, int[] pairing, int[] relay) {
        Budget budget = problem.budget();
        int n = pairing.length;
        int[] pathCount = new int[problem.network().relays()];
        for (int k : relay) {
            if (k != Allocation.NO_RELAY) {
                pathCount[k]++;
            }
        }
        double[] sourcePower = new double[n];
        double[] relayPower = new double[n];
        for (int i = 0; i < n; i++) {
            int k = relay[i];
            sourcePower[i] = each(budget, budget.sourcePool(), n, n);
            relayPower[i] = k == Allocation.NO_RELAY ? 0 : each(budget, budget.relayPool(k), pathCount[k], n);
        }
        return SlotScaling.within(problem.limits(), Allocation.of(pairing, relay, sourcePower, relayPower));
    }
}
