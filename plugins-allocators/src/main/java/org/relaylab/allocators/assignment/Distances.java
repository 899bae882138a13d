package org.relaylab.allocators.assignment;

import java.util.Arrays;

/**
 * The columns' distances in a shortest-path search.
 *
 * <p>A branch in the search for the nearest would be mispredicted at every call. So distances are compared as integers,
 * with the column's number in the place of their last few bits: those within about N roundings of each other are tied.
 */
final class Distances {
    private static final int AT_ONCE = 4;

    private final double[] distance;
    /** Each column's number, with the bit {@link #late} if it loses ties. */
    private final long[] tags;

    private final int late;

    Distances(int columns) {
        distance = new double[(columns + AT_ONCE - 1) / AT_ONCE * AT_ONCE];
        tags = new long[distance.length];
        for (int column = 0; column < tags.length; column++) {
            tags[column] = column;
        }
        late = 2 * Integer.highestOneBit(Math.max(1, tags.length - 1));
    }

    void reset() {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    void loseTies(int column) {
        tags[column] |= late;
    }

    /** Lowers each distance to {@code offset + prices[j] - weights[j]}. */
    void shorten(double offset, double[] prices, double[] weights) {
        for (int j = 0; j < prices.length; j++) {
            distance[j] = Math.min(distance[j], offset + prices[j] - weights[j]);
        }
    }

    /** Returns a column's distance, and makes it infinite. */
    double remove(int column) {
        double was = distance[column];
        distance[column] = Double.POSITIVE_INFINITY;
        return was;
    }

    int nearest() {
        long least = key(0);
        for (int j = 0; j < distance.length; j += AT_ONCE) {
            least = lesser(least, lesser(lesser(key(j), key(j + 1)), lesser(key(j + 2), key(j + 3))));
        }
        return (int) least & (late - 1);
    }

    /** Keys are in the order of their distances, and halved so that no difference overflows. */
    private long key(int column) {
        long bits = Double.doubleToRawLongBits(distance[column]);
        long ordered = bits ^ ((bits >> 63) >>> 1);
        return ((ordered >> 1) & (-2L * late)) | tags[column];
    }

    private static long lesser(long a, long b) {
        return b + ((a - b) & ((a - b) >> 63));
    }
}
