package org.relaylab.channels.fading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.channels.fading.TapHeader.Column;
import org.relaylab.files.text.CsvSheet;
import org.relaylab.files.text.CsvSheet.Row;
import org.relaylab.files.text.DecimalMarks;

/** Finds the rows of a tap table that read as a tap, but that may have been meant as something else. */
final class DoubtfulRows {
    private DoubtfulRows() {}

    /** Returns the rows without those that sum up the others, and refuses each that has two readings. */
    static List<Row> screen(TapSheet sheet, List<Row> rows, DecimalMarks marks, LineNotes warnings, LineNotes errors) {
        TapHeader header = sheet.header();
        long numbered = rows.stream().filter(DoubtfulRows::isNumbered).count();
        int fewestCells =
                rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0);
        List<Row> taps = new ArrayList<>();
        for (Row row : rows) {
            String label = row.filledCells().get(0);
            if (CsvSheet.isSummaryLabel(label) && !label.equals(header.cell(row, Column.PROFILE))) {
                warnings.add(row.line(), "'" + label + "' sums up the taps and is not one itself, so it is left out");
                continue;
            }
            taps.add(row);
            boolean lacksNumber = header.numbersTheTaps() && 2 * numbered > rows.size() && !isNumbered(row);
            if (lacksNumber || row.cells().stream().skip(1).anyMatch(CsvSheet::isSummaryLabel)) {
                errors.add(
                        row.line(),
                        "this row is not labelled as the other taps are. Label it so, or delete it if it sums them up");
            }
            if (sheet.separator() == ',' && !marks.hasPoints() && row.cells().size() > fewestCells) {
                decimalComma(header, row).ifPresent(doubt -> errors.add(row.line(), doubt));
            }
        }
        return taps;
    }

    private static boolean isNumbered(Row row) {
        return row.cell(0).chars().anyMatch(Character::isDigit);
    }

    /** A row that is longer than another may be so only because a decimal comma has split one of its numbers. */
    private static Optional<String> decimalComma(TapHeader header, Row row) {
        if (header.cell(row, Column.DELAY).equals("0")
                && header.cell(row, Column.POWER).equals("0")) {
            return Optional.empty(); // The reference tap, which is usually the only one with a Ricean factor.
        }
        return Stream.of(Column.POWER, Column.DELAY)
                .filter(column -> header.cell(row, column).matches("[-+]?\\d+")
                        && row.cell(header.place(column) + 1).matches("\\d+"))
                .findFirst()
                .map(column -> {
                    String whole = header.cell(row, column);
                    String next = row.cell(header.place(column) + 1);
                    return "'" + whole + "," + next + "' could be two cells. But other rows are shorter, so '"
                            + header.name(column) + "' could also be " + whole + "." + next
                            + " with a decimal comma. Write decimals with a point, or give every row all its cells";
                });
    }
}
