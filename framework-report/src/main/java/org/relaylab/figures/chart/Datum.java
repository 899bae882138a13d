package org.relaylab.figures.chart;

import org.relaylab.core.statistics.Estimate;
import org.relaylab.core.summary.LeftOut;

/**
 * One value of a curve.
 *
 * @param at the swept value, the number of a row, or in a distribution the rate
 * @param value NaN where there is none
 * @param low the interval's lower end, or NaN
 * @param high its upper end, or NaN
 * @param leftOut how many trials failed or are unmet there, in words; mostly empty
 */
public record Datum(double at, double value, double low, double high, String leftOut) {
    static Datum of(double at, Estimate estimate) {
        return new Datum(
                at,
                estimate.hasMean() ? estimate.mean() : Double.NaN,
                estimate.low(),
                estimate.high(),
                LeftOut.of(estimate));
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
