package org.relaylab.metrics;

import java.util.Arrays;

/** Jain's index (Σx)² / (n·Σx²): 1 if all n numbers are equal, and 1/n if only one is above 0. */
final class JainIndex {
    private JainIndex() {}

    /** If all are 0, nobody is served, and the index is its lowest. */
    static double of(double[] values) {
        double largest = Arrays.stream(values).max().orElse(0);
        if (largest == 0) {
            return 1.0 / values.length;
        }
        double sum = 0;
        double squares = 0;
        for (double value : values) {
            // Scaling by a power of two changes no digit, and keeps the squares of tiny rates above 0.
            double scaled = Math.scalb(value, -Math.getExponent(largest));
            sum += scaled;
            squares += scaled * scaled;
        }
        // Rounding can lift the index of equal numbers just over 1.
        return Math.min(1, sum * sum / (values.length * squares));
    }
}
