package org.relaylab.allocators.power;

import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Feature;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;

/**
 * Each node splits its budget equally over its paths. A total budget is split equally over both hops of all paths. Each
 * slot is then turned down until the limits hold. Where only the power counts, all powers then go down together, until
 * the least rates are just met.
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
        return power(problem, pairing, relay, new int[pairing.length]);
    }

    @Override
    public Allocation power(Problem problem, int[] pairing, int[] relay, int[] user) {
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
        Allocation whole = Allocation.of(pairing, relay, sourcePower, relayPower);
        Allocation allowed =
                SlotScaling.within(problem.limits(), problem.network().users() > 1 ? whole.withUsers(user) : whole);
        return countsOnlyPower(problem) && problem.isMet(allowed)
                ? turnedDown(problem, withFurtherPowers(problem, allowed))
                : allowed;
    }

    private static boolean countsOnlyPower(Problem problem) {
        int users = problem.network().users();
        return problem.objective()
                .priced(users, problem.bandwidth())
                .map(objective -> objective.weights(new double[users], 0))
                .filter(weights -> weights.power() > 0
                        && IntStream.range(0, weights.users()).allMatch(user -> weights.rate(user) == 0))
                .isPresent();
    }

    /** Those go down with the others. The shares stay unset, since their best values change with the powers. */
    private static Allocation withFurtherPowers(Problem problem, Allocation allocation) {
        Map<ArrayColumn, double[]> lists = allocation.filled(problem).lists();
        lists.keySet().removeIf(ArrayColumn::isShare);
        return Allocation.of(lists);
    }

    /** Bisects the logarithm of the common factor, since a tiny least rate needs a tiny one. */
    private static Allocation turnedDown(Problem problem, Allocation met) {
        double tooLow = Double.MIN_NORMAL;
        double enough = 1;
        while (enough > tooLow * (1 + PowerTuning.TURN_DOWN_TOLERANCE)) {
            double factor = Math.sqrt(tooLow) * Math.sqrt(enough);
            if (problem.isMet(SlotScaling.scaled(met, factor, factor))) {
                enough = factor;
            } else {
                tooLow = factor;
            }
        }
        // A rate counts as met just under the least rate. The answer does not lean on that.
        double factor = Math.min(1, enough * (1 + PowerTuning.TURN_DOWN_TOLERANCE));
        return SlotScaling.scaled(met, factor, factor);
    }
}
