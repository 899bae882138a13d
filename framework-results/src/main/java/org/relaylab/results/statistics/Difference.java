package org.relaylab.results.statistics;

/**
 * An allocator's mean less the baseline's, paired over the trials where both gave a value.
 *
 * @param estimate the difference, in the metric's unit
 * @param relative the difference as a share of the size of the baseline's mean. It has no mean where that is 0, and no
 *     interval where that may be 0.
 * @param moreUnmet the difference in the share of trials that miss a least rate
 * @param accuracy the size up to which the solvers' own errors can explain a difference
 */
public record Difference(Estimate estimate, Estimate relative, Estimate moreUnmet, double accuracy) {
    /** Of two allocators that were not compared. */
    public static final Difference NONE = new Difference(Estimate.NONE, Estimate.NONE, Estimate.NONE, 0);

    /** Returns 1 if the allocator is clearly above the baseline, −1 if it is clearly below, and else 0. */
    public int side() {
        return estimate.excludesZero() && !isNil() ? (int) Math.signum(estimate.mean()) : 0;
    }

    /** Returns 1 if the allocator misses a least rate clearly more often, −1 if clearly less often, and else 0. */
    public int unmetSide() {
        return moreUnmet.excludesZero() ? (int) Math.signum(moreUnmet.mean()) : 0;
    }

    /** Returns whether the two are the same, within the solvers' accuracy. */
    public boolean isNil() {
        boolean mayBeLarge =
                estimate.hasInterval() && !estimate.excludesZero() && estimate.high() - estimate.low() > 2 * accuracy;
        return Math.abs(estimate.mean()) <= accuracy && !mayBeLarge;
    }

    /** Returns whether it can be given in percent without the loss of its interval. */
    public boolean hasPercent() {
        return relative.hasMean() && (relative.hasInterval() || !estimate.hasInterval());
    }

    /** Returns it cut off at 0, for a value that cannot pass its bound. The sign is 1 for an upper bound, and else −1. */
    public Difference behindBound(int sign) {
        double least = sign > 0 ? Double.NEGATIVE_INFINITY : 0;
        double most = sign > 0 ? 0 : Double.POSITIVE_INFINITY;
        return new Difference(estimate.within(least, most), relative.within(least, most), moreUnmet, accuracy);
    }
}
