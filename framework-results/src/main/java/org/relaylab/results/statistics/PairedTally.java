package org.relaylab.results.statistics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The running difference of two allocators that met the same networks. */
public final class PairedTally {
    /** Power steps stop about this near the optimum, and keep about this far from a limit, as a share of the value. */
    private static final double SOLVER_ACCURACY = 1e-6;

    private static final int MOST_DOUBLINGS = 60;
    private static final int MOST_STEPS = 10_000;

    private final Domain domain;
    private final Tally own;
    private final Tally baseline;
    private final Tally difference = new Tally(Domain.NUMBERS);
    private final Skewness skewness = new Skewness();
    private long above;
    private long below;
    private long onlyOwnUnmet;
    private long onlyBaselineUnmet;

    // The factor R = [[r11, r12], [0, r22]] of the QR decomposition of the deviations of the baseline and the
    // difference.
    // It gives the spread of difference − c·baseline for any c, where sums of products would cancel or overflow.
    private double r11;
    private double r12;
    private double r22;

    /** Starts a tally of pairs of values from this domain. */
    public PairedTally(Domain domain) {
        this.domain = domain;
        this.own = new Tally(domain);
        this.baseline = new Tally(domain);
    }

    /** Adds one trial. It is only counted if either side has no value (NaN). */
    public void add(double value, double baselineValue) {
        if (Double.isNaN(value) || Double.isNaN(baselineValue)) {
            difference.countNoValue();
            return;
        }
        addRow(baseline.deviation(baselineValue), difference.deviation(value - baselineValue));
        own.add(value);
        baseline.add(baselineValue);
        difference.add(value - baselineValue);
        skewness.add(value - baselineValue, baselineValue);
        above += value > baselineValue ? 1 : 0;
        below += value < baselineValue ? 1 : 0;
    }

    /** Counts a trial that is left out because one side misses a least rate, or both do. */
    public void countUnmet(boolean ownIsUnmet, boolean baselineIsUnmet) {
        difference.countUnmet();
        onlyOwnUnmet += ownIsUnmet && !baselineIsUnmet ? 1 : 0;
        onlyBaselineUnmet += baselineIsUnmet && !ownIsUnmet ? 1 : 0;
    }

    /** Counts an episode in which either side is unstable. */
    public void countUnstable() {
        difference.countUnstable();
    }

    /** Counts a trial in which either side failed. */
    public void fail() {
        difference.fail();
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
        long finished = student.trials() + student.unmet() + student.noValue() + student.unstable();
        Estimate moreUnmet = Shares.difference(onlyOwnUnmet, onlyBaselineUnmet, new Estimate(0, 0, 0, finished, 0));
        if (!student.hasMean() || student.unstable() > 0 || (domain == Domain.PROBABILITIES && student.failed() > 0)) {
            return new Difference(student.withoutMean(), student.withoutMean(), moreUnmet, 0);
        }
        Estimate skewed = Margins.of(difference.halfWidth(), skewness.of(0), student.trials())
                .around(student);
        Estimate absolute = switch (domain) {
            case NUMBERS -> skewed;
            case UNIT_INTERVAL, PROBABILITIES -> skewed.within(-1, 1);
            case SHARES ->
                own.isAllOrNothing() && baseline.isAllOrNothing()
                        ? Shares.difference(above, below, student)
                        : skewed.within(-1, 1);
            case EVENTS -> Shares.difference(above, below, student);
        };
        Estimate relative = domain == Domain.EVENTS
                ? Shares.relative(above, below, own.events() - above, student)
                : fieller(skewed);
        // A gap is a share of the objective already.
        double size =
                domain == Domain.UNIT_INTERVAL ? 1 : Math.abs(baseline.student().mean());
        return new Difference(absolute, inLineWith(absolute, relative), moreUnmet, SOLVER_ACCURACY * size);
    }

    /** The two methods for shares can disagree in a close case, and then the difference decides. */
    private static Estimate inLineWith(Estimate absolute, Estimate relative) {
        if (!absolute.excludesZero()) {
            return relative.with(relative.mean(), Math.min(0, relative.low()), Math.max(0, relative.high()));
        }
        return relative.excludesZero() ? relative : relative.with(relative.mean(), Double.NaN, Double.NaN);
    }

    /**
     * Fieller's (1954) interval for a ratio of means: the shares c for which difference − c·baseline may have a mean of 0.
     * At c = 0 that is the test of the difference itself, so the two agree. It has no ends if the baseline may be 0.
     */
    private Estimate fieller(Estimate absolute) {
        Estimate divisor = baseline.student();
        double change = absolute.mean() / Math.abs(divisor.mean());
        if (!Double.isFinite(change)) {
            return absolute.withoutMean();
        }
        if (!divisor.excludesZero()) {
            return absolute.with(change, Double.NaN, Double.NaN);
        }
        Estimate relative = absolute.with(
                change,
                change - reach(change, away -> margins(change - away).below()),
                change + reach(-change, away -> margins(change + away).above()));
        return own.anyNegative() || baseline.anyNegative() ? relative : relative.within(-1, Double.POSITIVE_INFINITY);
    }

    /** Returns the margins of the mean of difference − share·baseline, as shares of the baseline's mean. */
    private Margins margins(double share) {
        Estimate divisor = baseline.student();
        double factor = share * Math.signum(divisor.mean());
        double half = difference.halfWidth(Tally.hypot(r12 - factor * r11, r22));
        return Margins.of(half / Math.abs(divisor.mean()), skewness.of(factor), divisor.trials());
    }

    /**
     * Returns how far one end lies from the estimate: the distance that equals its own margin. It is NaN if there is none.
     *
     * @param zero the distance at which the share is 0. It is tried first, so that the end lies on the right side of it.
     */
    private static double reach(double zero, DoubleUnaryOperator margin) {
        DoubleUnaryOperator excess = away -> away - margin.applyAsDouble(away);
        double inside = 0;
        double outside = zero > 0 ? zero : margin.applyAsDouble(0);
        for (int doublings = 0; doublings < MOST_DOUBLINGS && Double.isFinite(outside); doublings++) {
            if (excess.applyAsDouble(outside) >= 0) {
                return outside == 0 ? 0 : root(excess, inside, outside);
            }
            inside = outside;
            outside = 2 * margin.applyAsDouble(outside);
        }
        return Double.NaN;
    }

    /** The function is scaled, since the solver multiplies its values, and tiny ones would underflow. */
    private static double root(DoubleUnaryOperator function, double from, double to) {
        return new BrentSolver(1e-14, Double.MIN_NORMAL, 0)
                .solve(MOST_STEPS, x -> function.applyAsDouble(x) / to, from, to);
    }
}
