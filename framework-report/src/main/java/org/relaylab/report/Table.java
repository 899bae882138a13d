package org.relaylab.report;

import java.util.List;
import java.util.function.DoubleFunction;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.summary.LeftOut;
import org.relaylab.results.summary.TableUnit;

/**
 * Means for a reader, in LaTeX and on the page alike.
 *
 * @param keys the heads of the columns that say what a row is
 * @param columns the heads of the columns of values
 * @param note what is left out, or empty
 */
record Table(String title, List<String> keys, List<String> columns, List<Row> rows, String note) {
    record Row(List<String> keys, List<Entry> entries) {}

    /** A cell, with what it is of. */
    record Entry(int point, int allocator, String quantity, Cell cell) {}

    /**
     * A value and its interval, such as "± 0.01" or "[0.1, 0.3]", which may be empty.
     *
     * @param numbers those behind the words, in the unit
     */
    record Cell(String value, String interval, Estimate numbers, String unit) {
        static final Cell NONE = new Cell("–", "", Estimate.NONE, "");

        static Cell of(Estimate stored, boolean share, TableUnit unit) {
            Estimate estimate = unit.convert(stored);
            DoubleFunction<String> digits = value -> share ? share(value) : Numerals.significant(value, 4);
            List<String> words;
            if (!estimate.hasMean() || !estimate.hasInterval()) {
                words = List.of(Numerals.significant(estimate.mean(), 4), "");
            } else if (share || !estimate.isSymmetric()) {
                words = List.of(
                        digits.apply(estimate.mean()),
                        "[" + digits.apply(estimate.low()) + ", " + digits.apply(estimate.high()) + "]");
            } else {
                List<String> parts = Numerals.meanAndHalfWidth(estimate.mean(), (estimate.high() - estimate.low()) / 2);
                words = List.of(parts.get(0), "± " + parts.get(1));
            }
            return new Cell(words.get(0), words.get(1), estimate, unit.name());
        }

        /** Gives a difference in percent if it has one, and else in the unit. */
        static Cell of(Difference difference, String unit) {
            Change change = Change.of(difference, true);
            return difference.hasPercent()
                    ? new Cell(
                            change.signed(),
                            change.interval(),
                            difference.relative().times(100),
                            "%")
                    : new Cell(change.signed(), change.interval(), difference.estimate(), unit);
        }

        /** Counts the trials that are left out, if there are any. */
        String leftOut() {
            return LeftOut.of(numbers);
        }

        /** Returns it on one line. */
        String text() {
            return (value + " " + interval).strip() + (leftOut().isEmpty() ? "" : " (" + leftOut() + ")");
        }

        /** A rare event is counted in few trials, so a third digit would mean nothing. */
        private static String share(double value) {
            return Numerals.significant(value, value < 0.1 ? 2 : 3);
        }
    }
}
