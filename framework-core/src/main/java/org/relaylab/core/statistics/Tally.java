package org.relaylab.core.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** A running mean and variance (Welford's). Values must come in trial order, so that the digits never vary. */
public final class Tally {
    static final double Z = 1.959963984540054;

    private static final Map<Long, Double> STUDENT = new ConcurrentHashMap<>();

    private final boolean share;
    private long count;
    private long events;
    private long failed;
    private double mean;
    private double squares;

    /** Starts a tally of any numbers or, for a share, of zeros and ones. */
    public Tally(boolean share) {
        this.share = share;
    }

    /** Adds one trial's value. */
    public void add(double value) {
        count++;
        events += value == 1 ? 1 : 0;
        double step = value - mean;
        mean += step / count;
        squares += step * (value - mean);
    }

    /** Counts a trial that failed. */
    public void fail() {
        failed++;
    }

    /** Returns the mean with Student's interval or, for a share, Wilson's. */
    public Estimate estimate() {
        if (count == 0) {
            return new Estimate(Double.NaN, Double.NaN, Double.NaN, 0, failed);
        }
        if (share) {
            return wilson();
        }
        double half = count < 2 ? Double.NaN : student(count - 1) * Math.sqrt(squares / (count - 1) / count);
        return new Estimate(mean, mean - half, mean + half, count, failed);
    }

    private Estimate wilson() {
        double n = (double) count;
        double centre = (events + Z * Z / 2) / (n + Z * Z);
        double half = Z * Math.sqrt(events * (n - events) / n + Z * Z / 4) / (n + Z * Z);
        return new Estimate(
                events / n, events == 0 ? 0 : centre - half, events == count ? 1 : centre + half, count, failed);
    }

    private static double student(long freedom) {
        if (freedom > 100_000) {
            // The first terms of its expansion are exact to 1e-10 here, where the incomplete beta function is not.
            return Z + (Z * Z * Z + Z) / (4.0 * freedom);
        }
        return STUDENT.computeIfAbsent(
                freedom,
                degrees -> new TDistribution(null, degrees.doubleValue(), 1e-14).inverseCumulativeProbability(0.975));
    }
}
