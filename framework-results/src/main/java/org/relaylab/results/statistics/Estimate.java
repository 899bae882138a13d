package org.relaylab.results.statistics;

/**
 * A mean with its 95% interval.
 *
 * @param mean NaN if no trial gave a value
 * @param low NaN if there are too few trials for an interval
 * @param high likewise
 * @param trials how many trials gave a value
 * @param failed how many trials failed
 * @param unmet how many trials are left out because they miss a least rate
 */
public record Estimate(double mean, double low, double high, long trials, long failed, long unmet) {
    /** No value at all. */
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, 0, 0);

    /** An interval with an end that no double can hold is no interval. */
    public Estimate {
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            low = Double.NaN;
            high = Double.NaN;
        }
    }

    /** Makes an estimate that leaves out no unmet trial. */
    public Estimate(double mean, double low, double high, long trials, long failed) {
        this(mean, low, high, trials, failed, 0);
    }

    /** Returns it with this count of unmet trials. */
    public Estimate withUnmet(long count) {
        return new Estimate(mean, low, high, trials, failed, count);
    }

    /** Returns whether any trial gave a value. */
    public boolean hasMean() {
        return trials > 0;
    }

    /** Returns whether there is an interval. */
    public boolean hasInterval() {
        return !Double.isNaN(low);
    }

    /** Returns whether the interval leaves out 0. Of a difference, that says that the trials can tell the two apart. */
    public boolean excludesZero() {
        return low > 0 || high < 0;
    }

    /** Returns whether the mean is the middle of the interval, so that "mean ± half-width" describes it. */
    public boolean isSymmetric() {
        return Math.abs((high - mean) - (mean - low)) <= 4 * Math.ulp(Math.max(Math.abs(low), Math.abs(high)));
    }

    /** Returns it cut to the possible values. The true mean is among those, so the coverage stays the same. */
    public Estimate within(double least, double most) {
        return new Estimate(
                Math.max(least, Math.min(most, mean)),
                Math.max(least, Math.min(most, low)),
                Math.max(least, Math.min(most, high)),
                trials,
                failed,
                unmet);
    }
}
