package org.relaylab.allocators.dual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Budget;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Response;

/** Evaluates the dual exactly: all paths are priced, and the assignment is solved. It holds N² profits. */
final class DualFunction {
    private static final int ROWS_BETWEEN_CHECKPOINTS = 64;

    private final PricedProblem problem;
    private final Pairings pairings;
    private final int n;
    private final double[][] profits;

    DualFunction(PricedProblem problem, Pairings pairings) {
        this.problem = problem;
        this.pairings = pairings;
        n = problem.subcarriers();
        profits = new double[pairings == Pairings.ANY ? n : 0][n];
    }

    /** @param near a point whose assignment is likely to be similar */
    DualPoint at(double[] worth, @Nullable DualPoint near) {
        problem.problem().checkpoint();
        Budget budget = problem.budget();
        double[] prices = new double[worth.length];
        double[] load = new double[worth.length];
        for (int pool = 0; pool < worth.length; pool++) {
            boolean empty = budget.watts(pool) == 0;
            prices[pool] = empty ? 0 : worth[pool] / budget.watts(pool);
            load[pool] = empty ? 1 : 0; // No slope, so that its worth stays 0.
        }
        PricedPairs pairs = problem.pairs(prices);
        int[] pairing = new int[n];
        double[] columnPrices = new double[n];
        if (pairings == Pairings.ANY) {
            price(pairs);
            columnPrices = near == null ? Hungarian.firstPrices(profits) : near.columnPrices.clone();
            pairing = Hungarian.maximise(profits, columnPrices, problem.problem()::checkpoint);
        } else {
            Arrays.setAll(pairing, i -> i);
        }
        int[] relay = new int[n];
        double profit = 0;
        for (int i = 0; i < n; i++) {
            relay[i] = pairs.relay(i, pairing[i]);
            Response response = problem.respond(i, pairing[i], relay[i], prices);
            int pool = problem.pool(relay[i]);
            profit += response.profit();
            load[budget.sourcePool()] += response.sourcePower() / budget.source();
            load[pool] += response.relayPower() / budget.watts(pool);
        }
        return new DualPoint(worth, load, prices, columnPrices, new Paths(pairing, relay), profit);
    }

    private void price(PricedPairs pairs) {
        for (int i = 0; i < n; i++) {
            pairs.profits(i, profits[i]);
            if ((i + 1) % ROWS_BETWEEN_CHECKPOINTS == 0) {
                problem.problem().checkpoint();
            }
        }
    }
}
