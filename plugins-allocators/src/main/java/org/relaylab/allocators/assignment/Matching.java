package org.relaylab.allocators.assignment;

import java.util.Arrays;

/**
 * A partial matching with column prices, in which every matched row holds a column that is its best net of prices.
 *
 * <p>So the reduced cost of giving row i the column j, (the most that i can earn net of prices) − (weights[i][j] −
 * prices[j]), is never negative. Dijkstra's search over these costs finds the cheapest way to match one more row.
 */
final class Matching {
    private static final int FREE = -1;

    private final double[][] weights;
    private final double[] prices;
    private final int[] columnOf;
    private final int[] rowOf;
    /** The most that each row can earn net of the prices that it started with. */
    private final double[] bestNet;

    private final Distances distances;
    /** In a search, a settled column's price is infinite, so that the hot loop has no branch. */
    private final double[] openPrices;
    /** The row that each step of a search scans. */
    private final int[] scanned;
    /** Through a step's row, column j is at the distance offset + prices[j] − weights[row][j]. */
    private final double[] offset;
    /** The column whose distance each step makes final. */
    private final int[] settled;
    /** That column's distance. */
    private final double[] settledAt;

    Matching(double[][] weights, double[] prices) {
        int n = weights.length;
        this.weights = weights;
        this.prices = prices;
        columnOf = new int[n];
        rowOf = new int[n];
        bestNet = new double[n];
        distances = new Distances(n);
        openPrices = new double[n];
        scanned = new int[n];
        offset = new double[n];
        settled = new int[n];
        settledAt = new double[n];
        Arrays.fill(columnOf, FREE);
        Arrays.fill(rowOf, FREE);
    }

    /** Returns each row's column. */
    int[] columns() {
        return columnOf;
    }

    /** Gives each row its best column net of prices, if that is free. */
    void matchBestColumns() {
        for (int row = 0; row < weights.length; row++) {
            distances.reset();
            distances.shorten(0, prices, weights[row]);
            int best = distances.nearest();
            bestNet[row] = weights[row][best] - prices[best];
            if (rowOf[best] == FREE) {
                join(row, best);
            }
        }
    }

    /** Lowers each free column's price until some row earns as much on it as on its best, which shortens the searches. */
    void reduceFreeColumns() {
        int[] free = new int[weights.length];
        int count = 0;
        for (int column = 0; column < weights.length; column++) {
            if (rowOf[column] == FREE) {
                prices[column] = Double.NEGATIVE_INFINITY;
                free[count++] = column;
            }
        }
        // Row by row, since a large matrix is slow to read down its columns.
        int[] bestRows = new int[count];
        for (int row = 0; row < weights.length; row++) {
            for (int at = 0; at < count; at++) {
                double price = weights[row][free[at]] - bestNet[row];
                if (price > prices[free[at]]) {
                    prices[free[at]] = price;
                    bestRows[at] = row;
                }
            }
        }
        for (int at = 0; at < count; at++) {
            if (columnOf[bestRows[at]] == FREE) {
                join(bestRows[at], free[at]);
            }
        }
    }

    /** Matches a row, if it is free, by Dijkstra's search for the nearest free column. */
    void match(int row) {
        if (columnOf[row] != FREE) {
            return;
        }
        distances.reset();
        System.arraycopy(prices, 0, openPrices, 0, prices.length);
        scanned[0] = row;
        offset[0] = bestNet[row];
        int last = 0;
        for (int owner = settle(last); owner != FREE; owner = settle(last)) {
            int column = settled[last++];
            scanned[last] = owner;
            offset[last] = settledAt[last - 1] + weights[owner][column] - prices[column];
        }
        augment(last);
        // Raise the prices of the settled columns, so that no reduced cost is negative under the new matching.
        for (int step = 0; step < last; step++) {
            prices[settled[step]] += settledAt[last] - settledAt[step];
        }
    }

    /** Shortens distances through a step's row, settles the nearest column, and returns its owner. */
    private int settle(int step) {
        distances.shorten(offset[step], openPrices, weights[scanned[step]]);
        int column = distances.nearest();
        settled[step] = column;
        settledAt[step] = distances.remove(column);
        openPrices[column] = Double.POSITIVE_INFINITY;
        return rowOf[column];
    }

    /**
     * Augments the matching along the shortest path, from its end. The hot loop stores no predecessors, so each is found
     * again here: it is the first row that reached the column at its final distance.
     */
    private void augment(int last) {
        int step = last;
        while (step >= 0) {
            int column = settled[step];
            int via = 0;
            while (via < step && offset[via] + prices[column] - weights[scanned[via]][column] > settledAt[step]) {
                via++;
            }
            join(scanned[via], column);
            step = via - 1;
        }
    }

    private void join(int row, int column) {
        rowOf[column] = row;
        columnOf[row] = column;
        distances.markMatched(column);
    }
}
