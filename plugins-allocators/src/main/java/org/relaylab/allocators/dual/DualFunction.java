package org.relaylab.allocators.dual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Budget;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Response;

/**
 * Evaluates the dual function, eq. (22), and holds its N² profits:
 *
 * <pre>
 * g(β) = max over pairings π of Σ_i H[i][π(i)]  +  Σ_pools β·P
 * </pre>
 *
 * H[i][j] is the profit of the pair (i, j) at its best relay, eq. (19) to (21).
 */
final class DualFunction {
    private static final int ROWS_BETWEEN_CHECKPOINTS = 64;

    /** The factor by which a margin that admits too many partners shrinks. Each try costs a scan of the row. */
    private static final double SHRINK = 0.6;

    /** So many shrinks leave under 1% of the margin. */
    private static final int MOST_SHRINKS = 10;

    private final PricedProblem problem;
    private final AllowedPairings pairings;
    private final int n;
    private final double[][] profits;
    /** The point that the profits belong to. */
    private @Nullable DualPoint latest;

    DualFunction(PricedProblem problem, AllowedPairings pairings) {
        this.problem = problem;
        this.pairings = pairings;
        n = problem.subcarriers();
        profits = new double[pairings == AllowedPairings.ANY ? n : 0][n];
    }

    /**
     * Returns the dual at the given multipliers.
     *
     * @param near a point whose assignment is likely to be similar
     */
    DualPoint at(double[] multipliers, @Nullable DualPoint near) {
        problem.problem().checkpoint();
        Budget budget = problem.budget();
        double[] prices = new double[multipliers.length];
        double[] usage = new double[multipliers.length];
        for (int pool = 0; pool < multipliers.length; pool++) {
            boolean empty = budget.watts(pool) == 0;
            prices[pool] = empty ? 0 : multipliers[pool] / budget.watts(pool);
            usage[pool] = empty ? 1 : 0; // A subgradient of 0 keeps its multiplier at 0.
        }
        PricedPairs pairs = problem.pairs(prices);
        int[] pairing = new int[n];
        double[] columnPrices = new double[n];
        if (pairings == AllowedPairings.ANY) {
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
            usage[budget.sourcePool()] += response.sourcePower() / budget.source();
            usage[pool] += response.relayPower() / budget.watts(pool);
        }
        latest = new DualPoint(multipliers, usage, prices, columnPrices, new Paths(pairing, relay), profit);
        return latest;
    }

    /**
     * Returns a nearby point's column prices, shifted to start at 0 and capped at its dual value. Prices that are left
     * over from far larger profits would otherwise hide the present profits in their rounding.
     */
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
        if (pairings == AllowedPairings.ANY && !point.equals(latest)) {
            price(problem.pairs(point.prices));
            latest = point;
        }
        int[][] partners = new int[n][];
        int[] found = new int[n + 1];
        for (int i = 0; i < n; i++) {
            found[0] = point.paths().pairing(i);
            int count = pairings == AllowedPairings.ANY ? findWithin(i, point.columnPrices, margin, found) : 1;
            // Shrink the margin until few enough partners are left. If too many remain after
            // MOST_SHRINKS, their profits are as good as tied, so keep the first ones.
            double narrower = margin;
            for (int shrinks = 0; count > most && shrinks < MOST_SHRINKS; shrinks++) {
                narrower *= SHRINK;
                count = findWithin(i, point.columnPrices, narrower, found);
            }
            partners[i] = Arrays.copyOf(found, Math.min(count, most));
        }
        return partners;
    }

    /** Adds the columns within a margin of the first one found, going shrinks from it, and returns the new count. */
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
