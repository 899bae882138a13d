package org.relaylab.core.summary;

/**
 * A trial where an allocator did badly against the baseline, by the objective.
 *
 * @param value NaN if the allocator misses a least rate that the baseline meets
 */
public record WorstTrial(long trial, double value, double baselineValue) {
    /** Returns whether the allocator misses a least rate. */
    public boolean isUnmet() {
        return Double.isNaN(value);
    }

    /** Returns by how much it is better than the baseline. To be unmet is worse than any value. */
    public double lead(Goal goal) {
        return isUnmet() ? Double.NEGATIVE_INFINITY : goal.lead(value, baselineValue);
    }
}
