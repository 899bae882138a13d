package org.relaylab.api;

import java.util.Arrays;

/**
 * One path's rate in nats, for searches that ask at many points. A point is {@code {p1, p2, variables...}}, with the
 * {@linkplain Protocol#variables() variables} in their order. A box holds all points between two such arrays, and may be flat.
 * No call changes or keeps a point, and only one thread may use an instance.
 */
public interface PathRate {
    /** Returns the rate at a point. */
    double at(double[] point);

    /** Returns a value that the rate does not pass on a box, with room for rounding. It is infinite where none is known. */
    double upper(double[] low, double[] high);

    /**
     * Returns the {@linkplain #upper(double[], double[]) upper value}, and encloses the slopes: for any x and y in the box,
     * rate(x) − rate(y) is Σ s·(x − y) with each s between the two numbers that this writes. They are infinite, and never
     * NaN, where nothing is known. That is the default.
     */
    default double upper(double[] low, double[] high, double[] leastSlope, double[] mostSlope) {
        Arrays.fill(leastSlope, Double.NEGATIVE_INFINITY);
        Arrays.fill(mostSlope, Double.POSITIVE_INFINITY);
        return upper(low, high);
    }
}
