package org.relaylab.allocators.assignment;

import java.util.Arrays;

/**
 * The columns' distances in a shortest-path search.
 *
 * <p>The assignment spends most of its time in finding the nearest column, where a branch would often be mispredicted. So
 * each column gets an integer <i>key</i>, and the least key is found by arithmetic alone. From the highest bit down:
 *
 * <pre>
 * | the distance, without its last few bits | 1 if the column is matched | the column's number |
 * </pre>
 *
 * Distances within a few times N roundings of each other are therefore tied. A free column wins a tie, which ends the
 * search sooner. After that, the lowest number wins.
 */
final class Distances {
    /** {@link #nearest} compares four keys at once, so that the processor overlaps them. Arrays are padded to fit. */
    private static final int AT_ONCE = 4;

    /** Shifting a long right by this gives all ones if it is negative, and 0 if not. */
    private static final int SIGN_SHIFT = Long.SIZE - 1;

    private final double[] distance;
    /** The low bits of each column's key: its number, and {@link #matchedBit}. */
    private final long[] tags;

    /** The lowest bit above those of any column number. */
    private final int matchedBit;

    Distances(int columns) {
        distance = new double[(columns + AT_ONCE - 1) / AT_ONCE * AT_ONCE];
        tags = new long[distance.length];
        for (int column = 0; column < tags.length; column++) {
            tags[column] = column;
        }
        matchedBit = 2 * Integer.highestOneBit(Math.max(1, tags.length - 1));
    }

    void reset() {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    /** Notes that a column is matched, so that it loses ties from now on. */
    void markMatched(int column) {
        tags[column] |= matchedBit;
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

    /** Returns the column with the least key. */
    int nearest() {
        long least = key(0);
        for (int j = 0; j < distance.length; j += AT_ONCE) {
            least = lesser(least, lesser(lesser(key(j), key(j + 1)), lesser(key(j + 2), key(j + 3))));
        }
        return (int) least & (matchedBit - 1);
    }

    private long key(int column) {
        long halved = inOrder(distance[column]) >> 1; // So that the difference of two keys cannot overflow.
        long aboveTag = -2L * matchedBit; // A mask of all bits above matchedBit.
        return (halved & aboveTag) | tags[column];
    }

    /**
     * Returns a long that sorts as the double does. The bits of positive doubles already do. Those of negative ones sort
     * backwards, so all but their sign are flipped.
     */
    private static long inOrder(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ ((bits >> SIGN_SHIFT) >>> 1);
    }

    /** Returns min(a, b) with no branch: b, plus a − b if that is negative. */
    private static long lesser(long a, long b) {
        return b + ((a - b) & ((a - b) >> SIGN_SHIFT));
    }
}
