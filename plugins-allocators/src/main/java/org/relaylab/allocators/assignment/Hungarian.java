package org.relaylab.allocators.assignment;

import java.util.Arrays;
import org.relaylab.api.AssignmentSolver;

/**
 * The Hungarian method, by shortest augmenting paths, in O(N³) at worst.
 *
 * <p>It keeps a price on each column, such that every matched row holds a column that is its best net of prices. The
 * prices of a similar matrix leave few rows to mend.
 */
public final class Hungarian implements AssignmentSolver {
    private static final int FREE = -1;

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
        return maximise(weights, firstPrices(weights), () -> {});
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
     * @param checkpoint is run now and then, and may throw to stop the work
     */
    public static int[] maximise(double[][] weights, double[] prices, Runnable checkpoint) {
        Matching matching = new Matching(weights, prices);
        for (int row = 0; row < weights.length; row++) {
            matching.takeFavouriteIfFree(row);
        }
        for (int row = 0; row < weights.length; row++) {
            if (matching.columnOf[row] == FREE) {
                matching.augmentFrom(row);
            }
            if (row % 64 == 63) {
                checkpoint.run();
            }
        }
        return matching.columnOf;
    }

    private static final class Matching {
        private final double[][] weights;
        private final double[] prices;
        private final int[] columnOf;
        private final int[] rowOf;
        private final double[] distance;
        private final int[] reachedFrom;
        /** The columns: those still open in this search, then those settled. */
        private final int[] columns;

        Matching(double[][] weights, double[] prices) {
            int n = weights.length;
            this.weights = weights;
            this.prices = prices;
            columnOf = new int[n];
            rowOf = new int[n];
            distance = new double[n];
            reachedFrom = new int[n];
            columns = new int[n];
            Arrays.fill(columnOf, FREE);
            Arrays.fill(rowOf, FREE);
        }

        void takeFavouriteIfFree(int row) {
            double[] offers = weights[row];
            int favourite = 0;
            double most = Double.NEGATIVE_INFINITY;
            for (int j = 0; j < prices.length; j++) {
                double net = offers[j] - prices[j];
                if (net >= most && (net > most || rowOf[j] == FREE)) {
                    most = net;
                    favourite = j;
                }
            }
            if (rowOf[favourite] == FREE) {
                rowOf[favourite] = row;
                columnOf[row] = favourite;
            }
        }

        /** Dijkstra's search from a free row to the nearest free column. */
        void augmentFrom(int start) {
            int open = columns.length;
            for (int j = 0; j < open; j++) {
                columns[j] = j;
                distance[j] = Double.POSITIVE_INFINITY;
            }
            int row = start;
            double offset = 0;
            while (true) {
                int place = relax(row, offset, open);
                int column = columns[place];
                columns[place] = columns[--open];
                columns[open] = column;
                row = rowOf[column];
                if (row == FREE) {
                    for (int settled = open + 1; settled < columns.length; settled++) {
                        prices[columns[settled]] += distance[column] - distance[columns[settled]];
                    }
                    flipPathTo(column);
                    return;
                }
                offset = distance[column] + weights[row][column] - prices[column];
            }
        }

        /** Shortens distances through a row, and returns the place of the nearest open column, a free one if tied. */
        private int relax(int row, double offset, int open) {
            double[] offers = weights[row];
            int nearest = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int place = 0; place < open; place++) {
                int j = columns[place];
                double through = offset + prices[j] - offers[j];
                double known = distance[j];
                if (through < known) {
                    known = through;
                    distance[j] = through;
                    reachedFrom[j] = row;
                }
                if (known <= least && (known < least || rowOf[j] == FREE)) {
                    least = known;
                    nearest = place;
                }
            }
            return nearest;
        }

        private void flipPathTo(int end) {
            int column = end;
            while (column != FREE) {
                int row = reachedFrom[column];
                int released = columnOf[row];
                rowOf[column] = row;
                columnOf[row] = column;
                column = released;
            }
        }
    }
}
