package org.relaylab.channels.fading;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relaylab.api.units.Seconds;
import org.relaylab.channels.fading.TapHeader.Column;
import org.relaylab.files.text.CsvSheet;
import org.relaylab.files.text.CsvSheet.Row;
import org.relaylab.files.text.DecimalMarks;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Unit;

/** Reads a tap's delay, power and Ricean factor from their cells, in whatever unit the table gives. */
final class TapCells {
    private static final Pattern NUMBER_THEN_UNIT =
            Pattern.compile("([^\\p{L}]*+(?:[eE][+-]?\\d++)?)(.*)", Pattern.DOTALL);
    private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)- ?(inf(inity)?|∞) ?(db[mw]?)?");
    private static final String SCALED = "delayspread";

    private record Cell(String number, String unit) {
        static Cell of(String text) {
            Matcher parts = NUMBER_THEN_UNIT.matcher(text);
            return parts.matches() && parts.group(1).matches("(?s).*\\d.*")
                    ? new Cell(parts.group(1).strip(), parts.group(2).strip())
                    : new Cell(text, "");
        }
    }

    private final TapHeader header;
    private final DecimalMarks marks;
    private final Optional<Seconds> delaySpread;
    private boolean isScaled;
    private boolean hasAbsolutePowers;
    private boolean hasRelativePowers;

    TapCells(TapSheet sheet, Optional<Seconds> delaySpread) {
        this.delaySpread = delaySpread;
        header = sheet.header();
        marks = DecimalMarks.of(
                sheet.separator(),
                () -> sheet.rows().stream()
                        .flatMap(row -> Stream.of(Column.DELAY, Column.POWER, Column.RICEAN_K)
                                .map(column -> Cell.of(sheet.header().cell(row, column))
                                        .number())));
    }

    DecimalMarks marks() {
        return marks;
    }

    /** Returns whether a delay has been read as a multiple of the delay spread. */
    boolean isScaled() {
        return isScaled;
    }

    private Cell filled(Row row, Column column) {
        String text = header.cell(row, column);
        if (text.isEmpty()) {
            throw new IllegalArgumentException("the cell is empty. Fill it in, or delete the row");
        }
        return Cell.of(text);
    }

    /** Returns seconds. */
    double delay(Row row) {
        Cell cell = filled(row, Column.DELAY);
        String rowUnit = header.cell(row, Column.DELAY_UNIT);
        BigDecimal number = marks.parse(cell.number());
        if (number.signum() < 0) {
            throw new IllegalArgumentException(cell.number() + " is negative. Count delays from the first tap, at 0");
        }
        String columnUnit = header.unit(Column.DELAY);
        if (!rowUnit.isEmpty()
                && !columnUnit.isEmpty()
                && !Dimension.TIME.unit(rowUnit).equals(Dimension.TIME.unit(columnUnit))) {
            throw new IllegalArgumentException("the header says " + columnUnit + ", but this row says " + rowUnit
                    + ". Give the unit in one place");
        }
        String unit = Stream.of(cell.unit(), rowUnit, columnUnit)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        if (CsvSheet.letters(unit).equals(SCALED)) {
            isScaled = true;
            return number.doubleValue()
                    * delaySpread
                            .orElseThrow(
                                    () -> new IllegalArgumentException(
                                            "these delays are multiples of a delay spread. Give the channel one, such as delaySpread: 100 ns"))
                            .value();
        }
        if (unit.isEmpty() && number.signum() != 0) {
            throw new IllegalArgumentException(
                    "there is no unit. Give it in the header, as in delay [ns], in each cell, or in a delayUnit column");
        }
        return unit.isEmpty()
                ? 0
                : Dimension.TIME
                        .unit(unit)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'" + unit + "' is not a unit of delay. Use ns, us, ms, s or delaySpread"))
                        .toSi(number);
    }

    /** Returns decibels, which are minus infinity for a tap with no power. */
    double powerDb(Row row) {
        if (MINUS_INFINITY.matcher(header.cell(row, Column.POWER)).matches()) {
            return Double.NEGATIVE_INFINITY;
        }
        Cell cell = filled(row, Column.POWER);
        double number = marks.parse(cell.number()).doubleValue();
        String unit = unit(cell, Column.POWER);
        if (unit.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no unit. Name the column power [dB], power [linear] or amplitude [linear]");
        }
        Optional<Unit> absolute = Dimension.POWER.unit(unit);
        requireOneReference(absolute.isPresent());
        if (absolute.isPresent()) {
            double unitInDbm = 10
                    * StrictMath.log10(absolute.get().scale().movePointRight(3).doubleValue());
            return unitInDbm + (absolute.get().isLevel() ? number : decibels(cell, number));
        }
        if (isDecibels(unit, "dB, dBm, mW or linear")) {
            return number;
        }
        return (header.givesAmplitudes() ? 2 : 1) * decibels(cell, number);
    }

    private void requireOneReference(boolean isAbsolute) {
        if (isAbsolute ? hasRelativePowers : hasAbsolutePowers) {
            throw new IllegalArgumentException(
                    "the column mixes relative powers, such as dB, with absolute ones, such as dBm. Use one unit");
        }
        hasAbsolutePowers = isAbsolute;
        hasRelativePowers = !isAbsolute;
    }

    private static double decibels(Cell cell, double linear) {
        if (linear < 0) {
            throw new IllegalArgumentException(cell.number()
                    + " is negative, which a linear power cannot be. Delete the row, or name the column power [dB]");
        }
        return 10 * StrictMath.log10(linear);
    }

    /** Returns a plain ratio, which is 0 where the cell gives none. */
    double riceanK(Row row) {
        String text = header.cell(row, Column.RICEAN_K);
        if (text.matches("-?") || MINUS_INFINITY.matcher(text).matches()) {
            return 0;
        }
        Cell cell = Cell.of(text);
        double number = marks.parse(cell.number()).doubleValue();
        boolean isDecibels = isDecibels(unit(cell, Column.RICEAN_K), "dB or linear");
        return Tap.requireRatio(isDecibels ? StrictMath.pow(10, number / 10) : number);
    }

    private String unit(Cell cell, Column column) {
        return cell.unit().isEmpty() ? header.unit(column) : cell.unit();
    }

    private static boolean isDecibels(String unit, String choices) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "db", "dbr", "dbc" -> true;
            case "", "lin", "linear" -> false;
            default ->
                throw new IllegalArgumentException("'" + unit + "' is not a unit of this column. Use " + choices);
        };
    }
}
