package org.relaylab.core.statistics;

/**
 * An allocator's mean less the baseline's, paired over the trials where both gave a value.
 *
 * @param estimate the difference, in the metric's unit
 * @param baselineMean the baseline's mean over those same trials
 */
public record Difference(Estimate estimate, double baselineMean) {
    /** Returns the difference as a share of the baseline's mean, or NaN if that is 0. */
    public double relative() {
        return share(estimate.mean());
    }

    /** Returns the interval's lower end, as a share of the baseline's mean. */
    public double relativeLow() {
        return share(estimate.low());
    }

    /** Returns the interval's upper end, as a share of the baseline's mean. */
    public double relativeHigh() {
        return share(estimate.high());
    }

    /** Returns whether the interval leaves out 0, so that the trials can tell the two apart. */
    public boolean isClear() {
        return estimate.low() > 0 || estimate.high() < 0;
    }

    private double share(double value) {
        return baselineMean == 0 ? Double.NaN : value / Math.abs(baselineMean);
    }
}
