package org.relaylab.results.statistics;

/** The running difference of two allocators that met the same networks. */
public final class PairedTally {
    private final Domain domain;
    private final Tally own;
    private final Tally baseline;
    private final Tally difference = new Tally(Domain.NUMBERS);
    private final Skewness skewness = new Skewness();
    private long above;
    private long below;
    private long unmet;
    private boolean anyFailed;

    // The factor R = [[r11, r12], [0, r22]] of the QR decomposition of the deviations, with the baseline's in the first
    // column. It gives the spread of own − c·baseline for any c, where sums of products would cancel or overflow.
    private double r11;
    private double r12;
    private double r22;

    /** Starts a tally of pairs of values from this domain. */
    public PairedTally(Domain domain) {
        this.domain = domain;
        this.own = new Tally(domain);
        this.baseline = new Tally(domain);
    }

    /** Adds one trial, unless either side has no value (NaN). */
    public void add(double value, double baselineValue) {
        if (!Double.isNaN(value) && !Double.isNaN(baselineValue)) {
            addRow(baseline.deviation(baselineValue), own.deviation(value));
            own.add(value);
            baseline.add(baselineValue);
            difference.add(value - baselineValue);
            skewness.add(value - baselineValue, baselineValue);
            above += value > baselineValue ? 1 : 0;
            below += value < baselineValue ? 1 : 0;
        }
    }

    /** Counts a trial that is left out because either side misses a least rate. */
    public void countUnmet() {
        unmet++;
    }

    /** Notes a trial in which either side failed. */
    public void fail() {
        anyFailed = true;
    }

    /** Updates R by one Givens rotation. */
    private void addRow(double x, double y) {
        double length = Tally.hypot(r11, x);
        double cos = length == 0 ? 1 : r11 / length;
        double sin = length == 0 ? 0 : x / length;
        r22 = Tally.hypot(r22, cos * y - sin * r12);
        r12 = cos * r12 + sin * y;
        r11 = length;
    }

    /** Returns the difference, in the values' unit and as a share of the baseline's mean. */
    public Difference difference() {
        Estimate student = difference.student();
        if (!student.hasMean() || (domain == Domain.PROBABILITIES && anyFailed)) {
            return new Difference(Estimate.NONE.withUnmet(unmet), Estimate.NONE);
        }
        long trials = student.trials();
        Margins margins = Margins.of(difference.halfWidth(), skewness.of(0), trials);
        Estimate absolute = margins.around(student.mean(), trials).withUnmet(unmet);
        return switch (domain) {
            case NUMBERS -> new Difference(absolute, relative(absolute));
            case UNIT_INTERVAL, PROBABILITIES -> new Difference(absolute.within(-1, 1), relative(absolute));
            case EVENTS ->
                new Difference(
                        Shares.difference(above, below, trials).withUnmet(unmet),
                        Shares.relative(above, below, own.events() - above, trials));
        };
    }

    /**
     * The delta method for a ratio of means, which counts the noise of both. Where no value is negative, it is applied to
     * the ratio's logarithm, so that the interval stays above −100%.
     */
    private Estimate relative(Estimate absolute) {
        Estimate divisor = baseline.student();
        double size = Math.abs(divisor.mean());
        double change = absolute.mean() / size;
        if (!Double.isFinite(change)) {
            return Estimate.NONE;
        }
        double ratio = own.student().mean() / divisor.mean();
        // Where no trial differed, rounding in R must not give the interval a width.
        double half = own.halfWidth(above + below == 0 ? 0 : Tally.hypot(r12 - ratio * r11, r22)) / size;
        long trials = absolute.trials();
        Margins margins = Margins.of(half, skewness.of(absolute.mean() / divisor.mean()), trials);
        if (own.anyNegative() || baseline.anyNegative()) {
            // A divisor that may be 0 leaves the ratio without limits.
            return divisor.excludesZero()
                    ? margins.around(change, trials)
                    : new Estimate(change, Double.NaN, Double.NaN, trials, 0);
        }
        double scale = ratio == 0 ? 1 : ratio;
        return new Estimate(
                        change,
                        change + ratio * StrictMath.expm1(-margins.below() / scale),
                        change + ratio * StrictMath.expm1(margins.above() / scale),
                        trials,
                        0)
                .within(-1, Double.POSITIVE_INFINITY);
    }
}
