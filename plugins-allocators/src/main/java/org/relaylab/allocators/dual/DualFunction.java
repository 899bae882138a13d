package org.relaylab.allocators.dual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Budget;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Response;

/** Evaluates the dual: prices the pairs, and solves the assignment. It holds N² profits. */
final class DualFunction {
    private static final int ROWS_BETWEEN_CHECKPOINTS = 64;

    private final PricedProblem problem;
    private final Pairings pairings;
    private final int n;
    private final double[][] profits;
    /** The point that the profits belong to. */
    private @Nullable DualPoint latest;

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
            columnPrices = near == null ? Hungarian.firstPrices(profits) : warmPrices(near);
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
        latest = new DualPoint(worth, load, prices, columnPrices, new Paths(pairing, relay), profit);
        return latest;
    }

    /** Column prices that are left over from far larger profits would round today's away. */
    private static double[] warmPrices(DualPoint near) {
        double least = Double.POSITIVE_INFINITY;
        for (double price : near.columnPrices) {
            least = Math.min(least, price);
        }
        double[] prices = new double[near.columnPrices.length];
        for (int j = 0; j < prices.length; j++) {
            prices[j] = Math.min(near.columnPrices[j] - least, near.value());
        }
        return prices;
    }

    private void price(PricedPairs pairs) {
        for (int i = 0; i < n; i++) {
            pairs.profits(i, profits[i]);
            if ((i + 1) % ROWS_BETWEEN_CHECKPOINTS == 0) {
                problem.problem().checkpoint();
            }
        }
    }

    /**
     * Returns, for each first-slot subcarrier, its partner at a point and then those that nearly beat it.
     *
     * @param margin the nats by which a partner may be worse, net of column prices
     * @param most how many a subcarrier may have
     */
    int[][] nearPartners(DualPoint point, double margin, int most) {
        if (pairings == Pairings.ANY && !point.equals(latest)) {
            price(problem.pairs(point.prices));
            latest = point;
        }
        int[][] partners = new int[n][];
        int[] found = new int[n + 1];
        for (int i = 0; i < n; i++) {
            found[0] = point.paths().pairing(i);
            int count = pairings == Pairings.ANY ? findWithin(i, point.columnPrices, margin, found) : 1;
            // Only ties outlast these rounds, and any of them will do.
            double narrower = margin;
            for (int round = 0; count > most && round < 10; round++) {
                narrower *= 0.6;
                count = findWithin(i, point.columnPrices, narrower, found);
            }
            partners[i] = Arrays.copyOf(found, Math.min(count, most));
        }
        return partners;
    }

    /** Adds the columns within a margin of the first one found, going round from it, and returns the new count. */
    private int findWithin(int i, double[] columnPrices, double margin, int[] found) {
        double[] row = profits[i];
        double least = row[found[0]] - columnPrices[found[0]] - margin;
        int count = 1;
        for (int step = 1; step < n; step++) {
            int j = found[0] + step < n ? found[0] + step : found[0] + step - n;
            if (row[j] - columnPrices[j] >= least) {
                found[count++] = j;
            }
        }
        return count;
    }
}
