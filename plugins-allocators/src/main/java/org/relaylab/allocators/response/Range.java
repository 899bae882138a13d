package org.relaylab.allocators.response;

import java.util.Arrays;

/** A box that one transmission must stay in, besides its budgets. It has its own memory of where searches ended. */
public final class Range {
    final double[] least;
    final double[] most;
    /** With the relay, and without. */
    final Findings findings;

    private Range(double[] least, double[] most, Coordinates coordinates) {
        this.least = least;
        this.most = most;
        findings = new Findings(coordinates, 2);
    }

    public static Range any(Coordinates coordinates) {
        double[] most = new double[coordinates.size()];
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        return new Range(new double[most.length], most, coordinates);
    }

    /** Returns the part above or below a value of one coordinate. */
    public Range cut(int d, double value, boolean above) {
        Range part = new Range(least.clone(), most.clone(), findings.coordinates());
        (above ? part.least : part.most)[d] = value;
        return part;
    }
}
