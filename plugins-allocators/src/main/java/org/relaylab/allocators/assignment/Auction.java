package org.relaylab.allocators.assignment;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.relaylab.allocators.tuning.AssignmentTuning;

/**
 * Finds nearly optimal column prices for a large assignment, by Bertsekas's auction with ε-scaling. The profits of
 * subcarrier pairs are nearly of low rank, which makes shortest augmenting paths very long from any rougher prices.
 *
 * <p>A free row bids for its best column net of prices. It raises that price until the column is ε worse than its second
 * best, and takes it from whoever had it. When all rows hold a column, ε falls and they bid again.
 *
 * <p>Prices only rise. So each row keeps a short list of its best columns, and scans all N again only when the list's best has
 * fallen under the best that it left out.
 */
final class Auction {
    private static final int FREE = -1;

    private final double[][] weights;
    private final double[] prices;
    private final Runnable checkpoint;
    private final int n;
    /** Each row's listed columns and their weights, at [row·AssignmentTuning.LISTED + place]. */
    private final int[] listedColumns;

    private final double[] listedWeights;
    /** The most that a row could earn on an unlisted column when it last scanned. */
    private final double[] unlistedBest;

    private final int[] rowOf;
    private final int[] freeRows;
    /** Scratch for a scan: the best columns so far, the best first. */
    private final int[] topColumns = new int[AssignmentTuning.LISTED + 1];

    private final double[] topNet = new double[AssignmentTuning.LISTED + 1];

    /** @param prices any column prices, which the auction changes. There must be more columns than a list holds. */
    Auction(double[][] weights, double[] prices, Runnable checkpoint) {
        this.weights = weights;
        this.prices = prices;
        this.checkpoint = checkpoint;
        n = weights.length;
        listedColumns = new int[n * AssignmentTuning.LISTED];
        listedWeights = new double[n * AssignmentTuning.LISTED];
        unlistedBest = new double[n];
        rowOf = new int[n];
        freeRows = new int[n];
        for (int row = 0; row < n; row++) {
            scan(row, Double.NEGATIVE_INFINITY);
        }
    }

    /**
     * Runs rounds until the prices are nearly exact.
     *
     * @param error about how far off they may be now; infinite if that is not known
     */
    void run(double error) {
        double spread = spread();
        // Weights so large that their sums overflow are left to the exact method.
        if (Double.isFinite(spread * n * AssignmentTuning.MOST_BIDS_PER_ROW)) {
            run(
                    Math.min(
                            AssignmentTuning.FIRST_EPSILON * spread,
                            Math.max(error, AssignmentTuning.LAST_EPSILON * spread)),
                    AssignmentTuning.LAST_EPSILON * spread);
        }
    }

    /** Returns by how much a row's best column beats its average one, net of prices, in a sample of rows. */
    private double spread() {
        double sum = 0;
        int rows = 0;
        for (int row = 0; row < n; row += n / AssignmentTuning.SAMPLED_ROWS, rows++) {
            double[] own = weights[row];
            DoubleSummaryStatistics net = IntStream.range(0, n)
                    .mapToDouble(column -> own[column] - prices[column])
                    .summaryStatistics();
            sum += net.getMax() - net.getAverage();
        }
        return sum / rows;
    }

    private void run(double from, double to) {
        for (double epsilon = from; epsilon >= to && epsilon > 0; epsilon /= AssignmentTuning.SCALING) {
            double[] before = prices.clone();
            if (!round(epsilon)) {
                return;
            }
            // What all prices rose by changes no choice. Taking it off keeps the lists valid for longer.
            double common = IntStream.range(0, n)
                    .mapToDouble(column -> prices[column] - before[column])
                    .min()
                    .orElseThrow();
            Arrays.setAll(prices, column -> prices[column] - common);
        }
    }

    /** Returns whether every row got a column. */
    private boolean round(double epsilon) {
        Arrays.fill(rowOf, FREE);
        Arrays.setAll(freeRows, row -> row);
        int free = n;
        for (int bids = 1; free > 0; bids++) {
            int outbid = bid(freeRows[--free], epsilon);
            if (outbid != FREE) {
                freeRows[free++] = outbid;
            }
            if (bids % AssignmentTuning.BIDS_BETWEEN_CHECKPOINTS == 0) {
                checkpoint.run();
                if (bids > AssignmentTuning.MOST_BIDS_PER_ROW * n) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the row that loses its column. */
    private int bid(int row, double epsilon) {
        double best = Double.NEGATIVE_INFINITY;
        double second = Double.NEGATIVE_INFINITY;
        double worst = Double.POSITIVE_INFINITY;
        int column = 0;
        for (int at = row * AssignmentTuning.LISTED; at < (row + 1) * AssignmentTuning.LISTED; at++) {
            double net = listedWeights[at] - prices[listedColumns[at]];
            worst = net < worst ? net : worst;
            if (net > second) {
                second = net > best ? best : net;
                if (net > best) {
                    best = net;
                    column = listedColumns[at];
                }
            }
        }
        if (best < unlistedBest[row] - AssignmentTuning.SLACK * epsilon) {
            scan(row, worst);
            return bid(row, epsilon);
        }
        prices[column] += Math.max(0, best - Math.max(second, unlistedBest[row])) + epsilon;
        int outbid = rowOf[column];
        rowOf[column] = row;
        return outbid;
    }

    /**
     * Lists a row's best columns.
     *
     * @param floor a net profit that at least a list's worth of columns reach. It spares most of them a closer look.
     */
    private void scan(int row, double floor) {
        double[] own = weights[row];
        Arrays.fill(topNet, Math.nextDown(floor));
        double least = topNet[AssignmentTuning.LISTED];
        for (int column = 0; column < n; column++) {
            double net = own[column] - prices[column];
            if (net > least) {
                int place = AssignmentTuning.LISTED;
                for (; place > 0 && topNet[place - 1] < net; place--) {
                    topNet[place] = topNet[place - 1];
                    topColumns[place] = topColumns[place - 1];
                }
                topNet[place] = net;
                topColumns[place] = column;
                least = topNet[AssignmentTuning.LISTED];
            }
        }
        for (int place = 0; place < AssignmentTuning.LISTED; place++) {
            listedColumns[row * AssignmentTuning.LISTED + place] = topColumns[place];
            listedWeights[row * AssignmentTuning.LISTED + place] = own[topColumns[place]];
        }
        unlistedBest[row] = least;
    }
}
