package org.relaylab.report;

import java.util.List;
import org.relaylab.core.statistics.Difference;
import org.relaylab.core.statistics.Estimate;
import org.relaylab.figures.wording.Numerals;

/**
 * Means for a reader, in LaTeX and on the page alike.
 *
 * @param keys the heads of the columns that say what a row is
 * @param columns the heads of the columns of values
 * @param note what is left out, or empty
 */
record Table(String title, List<String> keys, List<String> columns, List<Row> rows, String note) {
    record Row(List<String> keys, List<Cell> cells) {}

    /** A value with its interval, and under it any word on failed trials. */
    record Cell(String value, String failures) {
        static Cell of(Estimate estimate, boolean share) {
            return new Cell(estimate.hasMean() ? withInterval(estimate, share) : "–", failures(estimate));
        }

        static Cell of(Difference difference) {
            return new Cell(
                    difference.estimate().hasMean()
                            ? Change.of(difference, true).withInterval()
                            : "–",
                    failures(difference.estimate()));
        }

        private static String withInterval(Estimate estimate, boolean share) {
            if (!estimate.hasInterval()) {
                return Numerals.significant(estimate.mean(), 4);
            }
            if (!share) {
                return Numerals.plusMinus(estimate.mean(), (estimate.high() - estimate.low()) / 2);
            }
            return Numerals.significant(estimate.mean(), 3) + " [" + Numerals.significant(estimate.low(), 3) + ", "
                    + Numerals.significant(estimate.high(), 3) + "]";
        }

        private static String failures(Estimate estimate) {
            return estimate.failed() == 0 ? "" : Numerals.count(estimate.failed()) + " failed";
        }
    }
}
