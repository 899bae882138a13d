package org.relaylab.results.statistics;

/** A running mean and spread (Welford's). Values must come in trial order, so that the digits never vary. */
public final class Tally {
    private final Domain domain;
    private long count;
    private long events;
    private long failed;
    private long unmet;
    private long noValue;
    private long unstable;
    private boolean anyNegative;
    private double mean;
    /** The root of the sum of squared deviations. The sum itself overflows for values over 1e154. */
    private double spread;

    /** Starts a tally of values from this domain. */
    public Tally(Domain domain) {
        this.domain = domain;
    }

    /** Adds one trial's value. */
    public void add(double value) {
        spread = hypot(spread, deviation(value));
        count++;
        events += value == 1 ? 1 : 0;
        anyNegative |= value < 0;
        double step = value - mean;
        mean += Double.isFinite(step) ? step / count : value / count - mean / count;
    }

    /** Counts an episode that has no value because a queue keeps growing. The mean of the others would hide it. */
    public void countUnstable() {
        unstable++;
    }

    /** Counts a trial that failed. */
    public void fail() {
        failed++;
    }

    /** Counts a trial that has no value because it misses a least rate. */
    public void countUnmet() {
        unmet++;
    }

    /** Counts a trial that has no value for another reason. */
    public void countNoValue() {
        noValue++;
    }

    /** Returns the mean with Student's interval or, for a share, Wilson's. It holds only possible values. */
    public Estimate estimate() {
        Estimate student = student();
        if (count == 0 || unstable > 0 || (domain == Domain.PROBABILITIES && failed > 0)) {
            return student.withoutMean();
        }
        return switch (domain) {
            case NUMBERS -> anyNegative ? student : student.within(0, Double.POSITIVE_INFINITY);
            case UNIT_INTERVAL -> student.within(0, 1);
            case EVENTS -> Shares.of(events, student);
            // Episodes with no event have no spread. The share of frames is at most that of the episodes with one.
            case SHARES -> isAllOrNothing() ? Shares.of(events, student) : student.within(0, 1);
            // Estimates that are all 1 have no spread, and still do not prove that the event is certain.
            case PROBABILITIES -> events == count ? Shares.of(events, student) : student.within(0, 1);
        };
    }

    /** Returns the mean with Student's interval, whatever values are possible. */
    Estimate student() {
        double half = halfWidth(spread);
        return new Estimate(mean, mean - half, mean + half, count, failed, unmet, noValue, unstable);
    }

    /** Returns Student's half-width for a mean of as many values as this one's, with the given spread. */
    double halfWidth(double ofSpread) {
        return count < 2 ? Double.NaN : Quantiles.student(count - 1) * (ofSpread / Math.sqrt((count - 1.0) * count));
    }

    /** Returns Student's half-width for this mean. */
    double halfWidth() {
        return halfWidth(spread);
    }

    /** Returns the number whose square the next value would add to the sum of squared deviations. */
    double deviation(double next) {
        return (next - mean) * Math.sqrt(count / (count + 1.0));
    }

    /** Returns whether all values are 0, or all are 1. */
    boolean isAllOrNothing() {
        return events == count || (mean == 0 && spread == 0);
    }

    boolean anyNegative() {
        return anyNegative;
    }

    long events() {
        return events;
    }

    /** {@link Math#hypot} is slow, and is needed only where the squares overflow or underflow. */
    static double hypot(double x, double y) {
        double squares = x * x + y * y;
        return (squares > 1e-290 && squares < 1e290) || (x == 0 && y == 0)
                ? Math.sqrt(squares)
                : StrictMath.hypot(x, y);
    }
}
