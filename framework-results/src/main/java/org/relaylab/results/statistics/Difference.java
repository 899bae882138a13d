package org.relaylab.results.statistics;

/**
 * An allocator's mean less the baseline's, paired over the trials where both gave a value.
 *
 * @param estimate the difference, in the metric's unit
 * @param relative the difference as a share of the size of the baseline's mean; it has no mean where that is 0
 */
public record Difference(Estimate estimate, Estimate relative) {
    /** Returns whether it can be given in percent without the loss of its interval. */
    public boolean hasPercent() {
        return relative.hasMean() && (relative.hasInterval() || !estimate.hasInterval());
    }

    /** Returns it cut off at 0, for a value that cannot pass its upper bound. */
    public Difference atMostZero() {
        return new Difference(
                estimate.within(Double.NEGATIVE_INFINITY, 0), relative.within(Double.NEGATIVE_INFINITY, 0));
    }

    /** Returns it cut off at 0, for a value that cannot pass its lower bound. */
    public Difference atLeastZero() {
        return new Difference(
                estimate.within(0, Double.POSITIVE_INFINITY), relative.within(0, Double.POSITIVE_INFINITY));
    }
}
