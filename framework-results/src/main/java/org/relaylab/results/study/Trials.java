package org.relaylab.results.study;

import org.relaylab.results.statistics.Estimate;

/**
 * How many trials a sweep point gets.
 *
 * @param precision the share of its mean that each interval's half-width must be within; 0 for exactly {@code max}
 */
public record Trials(long min, long max, double precision) {
    /** Returns a fixed number of trials. */
    public static Trials exactly(long count) {
        return new Trials(count, count, 0);
    }

    /** Returns whether the number depends on the results. */
    public boolean stopsAtPrecision() {
        return precision > 0;
    }

    /** Returns the next count at which precision is judged. Fixed steps keep the stop apart from threads and restarts. */
    public long after(long count) {
        return Math.min(max, count + Math.max(10, count / 10));
    }

    /** Returns whether an estimate is good enough to stop. One with no value, or of a time, always is. */
    public boolean accepts(Measure metric, Estimate estimate) {
        if (!metric.reproducible() || !estimate.hasMean()) {
            return true;
        }
        return (estimate.high() - estimate.low()) / 2 <= precision * Math.abs(estimate.mean());
    }
}
