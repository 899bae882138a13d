package org.relaylab.report;

import java.util.List;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.summary.LeftOut;

/**
 * Means for a reader, in LaTeX and on the page alike.
 *
 * @param keys the heads of the columns that say what a row is
 * @param columns the heads of the columns of values
 * @param note what is left out, or empty
 * @param entries the numbers behind the cells, row by row
 */
record Table(String title, List<String> keys, List<String> columns, List<Row> rows, String note, List<Entry> entries) {
    /** The numbers behind one cell. */
    record Entry(int point, int allocator, String quantity, Amount amount) {}

    record Amount(Estimate estimate, String unit) {
        /** Returns a difference as its cell gives it: in percent if there is one, and else in the unit. */
        static Amount of(Difference difference, String unit) {
            return difference.hasPercent()
                    ? new Amount(difference.relative().times(100), "%")
                    : new Amount(difference.estimate(), unit);
        }
    }

    record Row(List<String> keys, List<Cell> cells) {}

    /** A value, its interval such as "± 0.01" or "[0.1, 0.3]", and any count of trials that are left out. The last two may be empty. */
    record Cell(String value, String interval, String leftOut) {
        static final Cell NONE = new Cell("–", "", "");

        static Cell of(Estimate estimate, boolean share) {
            if (!estimate.hasMean() || !estimate.hasInterval()) {
                return new Cell(Numerals.significant(estimate.mean(), 4), "", LeftOut.of(estimate));
            }
            if (share) {
                String interval = "[" + share(estimate.low()) + ", " + share(estimate.high()) + "]";
                return new Cell(share(estimate.mean()), interval, LeftOut.of(estimate));
            }
            if (!estimate.isSymmetric()) {
                String interval = "[" + Numerals.significant(estimate.low(), 4) + ", "
                        + Numerals.significant(estimate.high(), 4) + "]";
                return new Cell(Numerals.significant(estimate.mean(), 4), interval, LeftOut.of(estimate));
            }
            List<String> parts = Numerals.meanAndHalfWidth(estimate.mean(), (estimate.high() - estimate.low()) / 2);
            return new Cell(parts.get(0), "± " + parts.get(1), LeftOut.of(estimate));
        }

        static Cell of(Difference difference) {
            Change change = Change.of(difference, true);
            return new Cell(change.signed(), change.interval(), LeftOut.of(difference.estimate()));
        }

        /** Returns it on one line. */
        String text() {
            return (value + " " + interval).strip() + (leftOut.isEmpty() ? "" : " (" + leftOut + ")");
        }

        /** A rare event is counted in few trials, so a third digit would mean nothing. */
        private static String share(double value) {
            return Numerals.significant(value, value < 0.1 ? 2 : 3);
        }
    }
}
