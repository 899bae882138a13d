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
 * @param noValue how many other trials gave no value
 * @param unstable in how many episodes a queue kept growing. If there is one, there is no mean.
 */
public record Estimate(
        double mean, double low, double high, long trials, long failed, long unmet, long noValue, long unstable) {
    /** No value at all. */
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, 0, 0);

    /** An interval with an end that no double can hold is no interval. */
    public Estimate {
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            low = Double.NaN;
            high = Double.NaN;
        }
    }

    /** Makes an estimate that leaves out only failed trials. */
    public Estimate(double mean, double low, double high, long trials, long failed) {
        this(mean, low, high, trials, failed, 0, 0, 0);
    }

    /** Returns another mean and interval, from the same trials. */
    Estimate with(double otherMean, double otherLow, double otherHigh) {
        return new Estimate(otherMean, otherLow, otherHigh, trials, failed, unmet, noValue, unstable);
    }

    /** Returns only its counts of trials that are left out. */
    Estimate withoutMean() {
        return new Estimate(Double.NaN, Double.NaN, Double.NaN, 0, failed, unmet, noValue, unstable);
    }

    /** Returns it multiplied by a factor, which may be negative. */
    public Estimate times(double factor) {
        return with(factor * mean, Math.min(factor * low, factor * high), Math.max(factor * low, factor * high));
    }

    /** Returns how many trials it leaves out, for any reason. */
    public long leftOut() {
        return failed + unmet + noValue + unstable;
    }

    /** Returns whether any trial gave a value. */
    public boolean hasMean() {
        return trials > 0;
    }

    /** Returns whether there is an interval. */
    public boolean hasInterval() {
        return !Double.isNaN(low);
    }

    /** Returns whether the interval leaves out 0.  */
    public boolean excludesZero() {
        return low > 0 || high < 0;
    }

    /** Returns whether the mean is the middle of the interval, so that "mean ± half-width" describes it. */
    public boolean isSymmetric() {
        return Math.abs((high - mean) - (mean - low)) <= 4 * Math.ulp(Math.max(Math.abs(low), Math.abs(high)));
    }

    /** Returns it cut to the possible values. The true mean is among those, so the coverage stays the same. */
    public Estimate within(double least, double most) {
        return with(
                Math.max(least, Math.min(most, mean)),
                Math.max(least, Math.min(most, low)),
                Math.max(least, Math.min(most, high)));
    }
}
