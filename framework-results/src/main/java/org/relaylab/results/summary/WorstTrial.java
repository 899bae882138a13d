package org.relaylab.results.summary;

/**
 * A trial where an allocator did badly against a rival, by the objective.
 *
 * @param value NaN if the allocator misses a least rate that the rival meets
 * @param rival the baseline or, for the baseline itself, the best other allocator of this trial
 */
public record WorstTrial(long trial, double value, int rival, double rivalValue) {
    /** Returns whether the allocator misses a least rate. */
    public boolean isUnmet() {
        return Double.isNaN(value);
    }

    /** Returns by how much it is better than the rival. To be unmet is worse than any value. */
    public double lead(Goal goal) {
        return isUnmet() ? Double.NEGATIVE_INFINITY : goal.lead(value, rivalValue);
    }
}
