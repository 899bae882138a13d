package org.relaylab.figures.chart;

import java.util.Optional;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.summary.LeftOut;

/**
 * One value of a curve.
 *
 * @param at the swept value, the number of a row, a column or a step, or the value of a metric
 * @param value NaN where there is none
 * @param low the interval's lower end, or NaN
 * @param high its upper end, or NaN
 * @param leftOut how many trials failed or are unmet there, in words; mostly empty
 */
public record Datum(double at, double value, double low, double high, String leftOut, Optional<Across> across) {
    /**
     * What a scatter knows of a datum's argument.
     *
     * @param low the lower end of the argument's interval, or NaN
     * @param point the sweep's value there in words, or empty
     */
    public record Across(double low, double high, String point) {}

    /** Makes a datum whose argument is exact. */
    public Datum(double at, double value, double low, double high, String leftOut) {
        this(at, value, low, high, leftOut, Optional.empty());
    }

    static Datum of(double at, Estimate estimate) {
        return new Datum(at, mean(estimate), estimate.low(), estimate.high(), LeftOut.of(estimate));
    }

    static Datum of(Estimate at, Estimate estimate, String point) {
        return new Datum(
                mean(at),
                at.hasMean() ? mean(estimate) : Double.NaN,
                estimate.low(),
                estimate.high(),
                LeftOut.of(estimate),
                Optional.of(new Across(at.low(), at.high(), point)));
    }

    /** Returns a datum with no interval. */
    public static Datum exact(double at, double value) {
        return new Datum(at, value, Double.NaN, Double.NaN, "");
    }

    private static double mean(Estimate estimate) {
        return estimate.hasMean() ? estimate.mean() : Double.NaN;
    }

    /** Returns it with its axes exchanged: its argument, with any interval of that, is the value. */
    public Datum transposed() {
        return new Datum(
                value,
                at,
                across.map(Across::low).orElse(Double.NaN),
                across.map(Across::high).orElse(Double.NaN),
                leftOut);
    }

    /** Returns whether it has a place on an axis. A logarithmic one has none for zero. */
    public boolean isDrawn(boolean log) {
        return Double.isFinite(value) && (!log || value > 0);
    }

    /** Returns whether it has an interval of some length. */
    public boolean hasInterval() {
        return Double.isFinite(low) && Double.isFinite(high) && low < high;
    }
}
