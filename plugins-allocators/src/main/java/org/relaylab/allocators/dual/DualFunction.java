package org.relaylab.allocators.dual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PairProfits;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.AssignmentTuning;
import org.relaylab.allocators.tuning.PriceTuning;
import org.relaylab.api.Problem;
import org.relaylab.search.SearchTuning;

/**
 * Evaluates the dual function, eq. (22), and holds its N² profits:
 *
 * <pre>
 * g(β) = max over pairings π of Σ_i H[i][π(i)]  +  Σ_pools β·P
 * </pre>
 *
 * H[i][j] is the profit of the pair (i, j) at its best relay and user: see {@link PairProfits}. {@link DualPoint} has the
 * further terms of a wider problem.
 */
final class DualFunction {
    private final Problem problem;
    private final AllowedPairings pairings;
    /** The subcarriers that it pairs: all, or a sample that stands for all. */
    private final int[] subcarriers;

    private final int n;
    private final double[][] profits;
    /** The assignment that the profits belong to. */
    private @Nullable PricedAssignment latest;

    /** @param count how many evenly spread subcarriers it pairs. With fewer than all, its values are estimates and no bounds. */
    DualFunction(Problem problem, AllowedPairings pairings, int count) {
        this.problem = problem;
        this.pairings = pairings;
        n = count;
        subcarriers = new int[n];
        Arrays.setAll(subcarriers, at -> (int) ((at + 0.5) * problem.network().subcarriers() / n));
        profits = new double[pairings == AllowedPairings.ANY ? n : 0][n];
    }

    /**
     * Returns the best assignment at these prices, with the dual's value.
     *
     * @param near one that is likely to be similar
     */
    PricedAssignment at(Prices prices, @Nullable PricedAssignment near) {
        problem.checkpoint();
        PairProfits pairs = new PairProfits(prices);
        double[] columnPrices = new double[n];
        Paths paths;
        if (pairings == AllowedPairings.ANY) {
            price(pairs);
            columnPrices = near == null ? Hungarian.firstPrices(profits) : warmPrices(near);
            int[] pairing = Hungarian.maximise(
                    profits,
                    columnPrices,
                    near == null ? Double.POSITIVE_INFINITY : priceError(prices, near.point()),
                    problem::checkpoint);
            int[] best = prices.problem().isSearched() ? refined(pairs, pairing, columnPrices) : pairing;
            int[] lastUser = new int[problem.network().subcarriers()];
            for (int at = 0; near != null && at < n; at++) {
                lastUser[near.paths().get(at).j()] = near.paths().get(at).user();
            }
            paths = Paths.of(n, at -> {
                int j = subcarriers[best[at]];
                return pairs.path(subcarriers[at], j, lastUser[j], profits[at][best[at]]);
            });
        } else {
            paths = Paths.of(n, at -> pairs.path(subcarriers[at], subcarriers[at]));
        }
        latest = new PricedAssignment(
                new DualPoint(prices, Transmissions.of(paths, problem.network().subcarriers() / (double) n)),
                columnPrices);
        return latest;
    }

    /** Searched profits are left over from other prices. This searches the paths that may compete, until the pairing stays the best. */
    private int[] refined(PairProfits pairs, int[] first, double[] columnPrices) {
        int[] pairing = first;
        for (int round = 0; round < SearchTuning.MOST_REFINEMENTS; round++) {
            double slack = 0;
            for (int i = 0; i < n; i++) {
                slack += SearchTuning.SLACK * profits[i][pairing[i]] / n;
            }
            boolean isBest = true;
            for (int i = 0; i < n; i++) {
                problem.checkpoint();
                int own = pairing[i];
                double ownNet =
                        pairs.refine(subcarriers[i], subcarriers[own], profits[i][own], slack) - columnPrices[own];
                double net = ownNet;
                for (int j = 0; j < n; j++) {
                    net = pairs.refine(subcarriers[i], subcarriers[j], net + columnPrices[j], slack) - columnPrices[j];
                }
                isBest &= net <= ownNet + slack;
            }
            price(pairs);
            if (isBest) {
                break;
            }
            pairing = Hungarian.maximise(profits, columnPrices, Double.POSITIVE_INFINITY, problem::checkpoint);
        }
        return pairing;
    }

    /**
     * Returns a nearby point's column prices, shifted to start at 0 and capped at the size of its terms. Prices that are
     * left over from far larger profits would otherwise hide the present profits in their rounding.
     */
    private double[] warmPrices(PricedAssignment near) {
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < n; j++) {
            least = Math.min(least, near.columnPrice(j));
        }
        double most = near.point().profit() + near.point().multiplierSum();
        double[] prices = new double[n];
        for (int j = 0; j < n; j++) {
            prices[j] = Math.min(near.columnPrice(j) - least, most);
        }
        return prices;
    }

    /** Estimates how far column prices are off after a step: by part of the change in what a path spends. */
    private double priceError(Prices prices, DualPoint before) {
        double change = 0;
        for (int c = 0; c < prices.multipliers().length; c++) {
            change += Math.abs(prices.multipliers()[c] - before.multipliers()[c]);
        }
        return before.prices().problem().equals(prices.problem())
                ? PriceTuning.PRICE_ERROR_SHARE * change / problem.network().subcarriers()
                : Double.POSITIVE_INFINITY;
    }

    private void price(PairProfits pairs) {
        double[] wholeRow = new double
                [n < problem.network().subcarriers() ? problem.network().subcarriers() : 0];
        for (int i = 0; i < n; i++) {
            if (wholeRow.length == 0) {
                pairs.profits(i, profits[i]);
            } else {
                pairs.profits(subcarriers[i], wholeRow);
                Arrays.setAll(profits[i], at -> wholeRow[subcarriers[at]]);
            }
            if ((i + 1) % AssignmentTuning.ROWS_BETWEEN_CHECKPOINTS == 0) {
                problem.checkpoint();
            }
        }
    }

    /**
     * Returns, for each first-slot subcarrier, its partner in an assignment and then those that nearly beat it.
     *
     * @param margin the nats by which a partner may be worse, net of column prices
     * @param most how many a subcarrier may have
     */
    int[][] nearPartners(PricedAssignment assignment, double margin, int most) {
        if (pairings == AllowedPairings.ANY && !assignment.equals(latest)) {
            price(new PairProfits(assignment.point().prices()));
            latest = assignment;
        }
        int[][] partners = new int[n][];
        int[] found = new int[n + 1];
        for (int i = 0; i < n; i++) {
            found[0] = assignment.paths().get(i).j();
            int count = pairings == AllowedPairings.ANY ? findWithin(i, assignment, margin, found) : 1;
            // Shrink the margin until few enough partners are left. If too many remain after
            // PriceTuning.MOST_SHRINKS, their profits are as good as tied, so keep the first ones.
            double narrower = margin;
            for (int shrinks = 0; count > most && shrinks < PriceTuning.MOST_SHRINKS; shrinks++) {
                narrower *= PriceTuning.MARGIN_SHRINK;
                count = findWithin(i, assignment, narrower, found);
            }
            partners[i] = Arrays.copyOf(found, Math.min(count, most));
        }
        return partners;
    }

    /** Adds the columns within a margin of the first one found, going round from it, and returns the new count. */
    private int findWithin(int i, PricedAssignment assignment, double margin, int[] found) {
        double[] row = profits[i];
        double least = row[found[0]] - assignment.columnPrice(found[0]) - margin;
        int count = 1;
        for (int step = 1; step < n; step++) {
            int j = found[0] + step < n ? found[0] + step : found[0] + step - n;
            if (row[j] - assignment.columnPrice(j) >= least) {
                found[count++] = j;
            }
        }
        return count;
    }
}
