package org.relaylab.core.statistics;

/**
 * A mean with its 95% interval.
 *
 * @param mean NaN if no trial gave a value
 * @param low NaN if there are too few trials for an interval
 * @param high likewise
 * @param trials how many trials gave a value
 * @param failed how many trials failed
 */
public record Estimate(double mean, double low, double high, long trials, long failed) {
    /** Returns whether any trial gave a value. */
    public boolean hasMean() {
        return trials > 0;
    }

    /** Returns whether there is an interval. */
    public boolean hasInterval() {
        return !Double.isNaN(low);
    }
}
