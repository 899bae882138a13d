package org.relaylab.search;

import java.util.Arrays;

/** A box that one transmission must stay in, besides its budgets. It has its own memory of where searches ended. */
public final class PowerRange {
    final double[] least;
    final double[] most;
    /** With the relay, and without. */
    final Findings findings;

    private PowerRange(double[] least, double[] most, Coordinates coordinates) {
        this.least = least;
        this.most = most;
        findings = new Findings(coordinates, 2);
    }

    public static PowerRange any(Coordinates coordinates) {
        double[] most = new double[coordinates.size()];
        Arrays.fill(most, Double.POSITIVE_INFINITY);
        return new PowerRange(new double[most.length], most, coordinates);
    }

    /** Returns the part above or below a value of one coordinate. */
    public PowerRange cut(int d, double value, boolean above) {
        PowerRange part = new PowerRange(least.clone(), most.clone(), findings.coordinates());
        (above ? part.least : part.most)[d] = value;
        return part;
    }
}
