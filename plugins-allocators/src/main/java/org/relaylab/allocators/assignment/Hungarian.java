package org.relaylab.allocators.assignment;

import org.relaylab.allocators.tuning.AssignmentTuning;
import org.relaylab.api.AssignmentSolver;

/**
 * The Hungarian method, by shortest augmenting paths, in O(N³) at worst. It gives the pairing π of eq. (22) and (23) of
 * the paper: the permutation with the largest Σ_i weights[i][π(i)].
 *
 * <p>It keeps a price v on each column, such that for every matched row i and every column j
 *
 * <pre>
 * weights[i][π(i)] − v[π(i)]  ≥  weights[i][j] − v[j]
 * </pre>
 *
 * Once all rows are matched, that proves π the best. Starting from the prices of a similar matrix, most rows are matched
 * with no search. A large matrix gets such prices from an {@link Auction}.
 */
public final class Hungarian implements AssignmentSolver {
    @Override
    public int[] maximise(double[][] weights) {
        for (int i = 0; i < weights.length; i++) {
            if (weights[i].length != weights.length) {
                throw new IllegalArgumentException("the weights must be square, but row " + i + " of " + weights.length
                        + " has " + weights[i].length + " entries");
            }
            for (double weight : weights[i]) {
                if (!Double.isFinite(weight)) {
                    throw new IllegalArgumentException("the weights must be finite, but row " + i + " has " + weight);
                }
            }
        }
        return maximise(weights, firstPrices(weights), Double.POSITIVE_INFINITY, () -> {});
    }

    /** Returns column prices to start from when there are no better ones: the columns' means. */
    public static double[] firstPrices(double[][] weights) {
        double[] prices = new double[weights.length];
        double share = 1.0 / weights.length;
        for (double[] row : weights) {
            for (int j = 0; j < prices.length; j++) {
                prices[j] += row[j] * share;
            }
        }
        return prices;
    }

    /**
     * Returns each row's column.
     *
     * @param prices any column prices, which are changed to ones that prove the answer
     * @param priceError about how far off those prices may be; infinite if that is not known. It only affects the speed.
     * @param checkpoint is run now and then, and may throw to stop the work
     */
    public static int[] maximise(double[][] weights, double[] prices, double priceError, Runnable checkpoint) {
        if (weights.length >= AssignmentTuning.AUCTION_FROM) {
            new Auction(weights, prices, checkpoint).run(priceError);
        }
        Matching matching = new Matching(weights, prices);
        matching.matchBestColumns();
        matching.reduceFreeColumns();
        for (int row = 0; row < weights.length; row++) {
            matching.match(row);
            if (row % AssignmentTuning.ROWS_BETWEEN_CHECKPOINTS == AssignmentTuning.ROWS_BETWEEN_CHECKPOINTS - 1) {
                checkpoint.run();
            }
        }
        return matching.columns();
    }
}
