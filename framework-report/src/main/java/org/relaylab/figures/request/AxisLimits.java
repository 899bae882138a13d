package org.relaylab.figures.request;

/** The ends of a figure's axis. An infinite one follows the data. */
public record AxisLimits(double min, double max) {
    /** Both ends follow the data. */
    public static final AxisLimits NONE = new AxisLimits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Returns whether a value lies within them. */
    public boolean contain(double value) {
        return value >= min && value <= max;
    }

    /** Returns the nearest value within them. */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** Returns whether they fit a logarithmic axis. */
    public boolean arePositive() {
        return (min > 0 || Double.isInfinite(min)) && max > 0;
    }
}
