package org.relaylab.report;

import java.util.stream.IntStream;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;

/**
 * A paired difference as a reader gets it. One within the solvers' accuracy is 0.
 *
 * @param relative whether the numbers are shares of what it is compared with, and not in the metric's unit
 */
record Change(double mean, double low, double high, boolean relative) {
    /** Returns a difference as a share if that is wanted and there is one: nothing has a share of 0. */
    static Change of(Difference difference, boolean relative) {
        boolean inPercent = relative && difference.hasPercent();
        Estimate shown = inPercent ? difference.relative() : difference.estimate();
        return difference.isNil()
                ? new Change(0, Double.NaN, Double.NaN, inPercent)
                : new Change(shown.mean(), shown.low(), shown.high(), inPercent);
    }

    /** Returns how large it is, with no sign. */
    String size() {
        return number(Math.abs(mean), 0);
    }

    /** Returns it as in +4.2%. */
    String signed() {
        return signed(mean);
    }

    /** Returns its interval as in [+3.9%, +4.5%], or nothing if it has none. */
    String interval() {
        return Double.isNaN(low) ? "" : "[" + signed(low) + ", " + signed(high) + "]";
    }

    private String signed(double value) {
        return (value > 0 ? "+" : "") + number(value, moreDigits());
    }

    /** Returns how many digits must be added for the interval's ends to differ. */
    private int moreDigits() {
        return IntStream.rangeClosed(0, 2)
                .filter(more -> !number(low, more).equals(number(high, more)))
                .findFirst()
                .orElse(0);
    }

    private String number(double value, int moreDigits) {
        return relative ? Numerals.percent(value, moreDigits) : Numerals.significant(value, 3 + moreDigits);
    }
}
