package org.relaylab.core.statistics;

/** The running difference of two allocators that met the same networks. */
public final class PairedTally {
    private final boolean share;
    private final Tally difference = new Tally(false);
    private final Tally baseline;
    private long above;
    private long below;

    /** Starts a tally of any numbers or, for a share, of zeros and ones. */
    public PairedTally(boolean share) {
        this.share = share;
        this.baseline = new Tally(share);
    }

    /** Adds one trial, unless either side has no value (NaN). */
    public void add(double value, double baselineValue) {
        if (!Double.isNaN(value) && !Double.isNaN(baselineValue)) {
            difference.add(value - baselineValue);
            baseline.add(baselineValue);
            above += value > baselineValue ? 1 : 0;
            below += value < baselineValue ? 1 : 0;
        }
    }

    /** Returns the difference with Student's interval or, for a share, Bonett and Price's. */
    public Difference difference() {
        Estimate student = difference.estimate();
        return new Difference(
                share && student.hasMean() ? bonettPrice(student.trials()) : student,
                baseline.estimate().mean());
    }

    /**
     * The adjusted Wald interval for paired shares (Bonett and Price, 2012). Student's is far too narrow when the two
     * seldom disagree, and is [0, 0] until they do.
     */
    private Estimate bonettPrice(long trials) {
        double up = (above + 1.0) / (trials + 2);
        double down = (below + 1.0) / (trials + 2);
        double half = Tally.Z * Math.sqrt((up + down - (up - down) * (up - down)) / (trials + 2));
        double mean = (double) (above - below) / trials;
        return new Estimate(mean, Math.max(-1, up - down - half), Math.min(1, up - down + half), trials, 0);
    }
}
