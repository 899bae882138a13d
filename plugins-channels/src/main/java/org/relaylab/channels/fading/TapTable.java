package org.relaylab.channels.fading;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.api.units.Seconds;
import org.relaylab.channels.fading.TapHeader.Column;
import org.relaylab.channels.fading.TapSheet.Row;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.TypedNumber;
import org.relaylab.files.text.TypedText;

/** Reads a user's CSV file of taps, and reports all of its errors at once, a line each. */
final class TapTable {
    private static final Pattern NUMBER_THEN_UNIT =
            Pattern.compile("([^\\p{L}]*+(?:[eE][+-]?\\d++)?)(.*)", Pattern.DOTALL);
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final String SCALED = "delayspread";

    private record Cell(String number, String unit) {
        static Cell of(String text) {
            Matcher parts = NUMBER_THEN_UNIT.matcher(text);
            return parts.matches() && parts.group(1).matches("(?s).*\\d.*")
                    ? new Cell(parts.group(1).strip(), parts.group(2).strip())
                    : new Cell(text, "");
        }
    }

    private final Path file;
    private final TapSheet sheet;
    private final TapHeader header;
    private final Optional<Seconds> delaySpread;
    private final boolean hasDecimalCommas;
    private final boolean hasDecimalPoints;
    private final Map<String, List<Long>> linesOfError = new LinkedHashMap<>();
    private boolean isScaled;

    TapTable(Path file, Optional<Seconds> delaySpread) {
        this.file = file;
        this.delaySpread = delaySpread;
        sheet = TapSheet.read(file);
        header = sheet.header();
        hasDecimalCommas = showsDecimalMark(',');
        hasDecimalPoints = showsDecimalMark('.');
    }

    private boolean showsDecimalMark(char mark) {
        Pattern decimal = Pattern.compile("[^.,]*[" + mark + "][^.,]*");
        return sheet.rows().stream()
                .flatMap(row -> Stream.of(Column.DELAY, Column.POWER, Column.RICEAN_K)
                        .map(column -> Cell.of(header.cell(row.cells(), column)).number()))
                .anyMatch(number -> decimal.matcher(number).matches()
                        && !THOUSANDS_OR_DECIMALS.matcher(number).matches());
    }

    List<String> warnings() {
        return header.unknown().stream()
                .map(name -> file + ":" + sheet.headerLine() + ": the column '" + name
                        + "' is ignored. Those that count are delay, delayUnit, power, riceanK and profile")
                .toList();
    }

    /** Returns the taps of a profile, or all if the table holds just one. */
    List<Tap> taps(Optional<String> profile) {
        header.repeated()
                .forEach(name -> error(
                        sheet.headerLine(),
                        "the column '" + name + "' gives what an earlier one does. Keep one of them"));
        List<Tap> taps = new ArrayList<>();
        for (Row row : attempt(sheet.headerLine(), () -> rowsOf(profile)).orElse(List.of())) {
            tap(row).ifPresent(taps::add);
        }
        if (linesOfError.isEmpty() && delaySpread.isPresent() && !isScaled) {
            error(
                    sheet.headerLine(),
                    "these delays have a unit of their own, so the option delaySpread would do nothing. Leave it out, or make the delays' unit delaySpread");
        }
        if (!linesOfError.isEmpty()) {
            throw new IllegalArgumentException(linesOfError.entrySet().stream()
                    .map(error -> describe(error.getKey(), error.getValue()))
                    .collect(Collectors.joining("\n")));
        }
        return taps;
    }

    private List<Row> rowsOf(Optional<String> wanted) {
        Map<String, List<Row>> profiles = new TreeMap<>(Comparator.comparing(TypedText::fold));
        String profile = "";
        for (Row row : sheet.rows()) {
            // A merged cell is saved in its first row only.
            String named = header.cell(row.cells(), Column.PROFILE);
            profile = named.isEmpty() ? profile : named;
            profiles.computeIfAbsent(profile, name -> new ArrayList<>()).add(row);
        }
        if (wanted.isPresent() && !header.has(Column.PROFILE)) {
            throw new IllegalArgumentException("there is no profile column. Leave out the option profile");
        }
        if (wanted.map(name -> !profiles.containsKey(name)).orElse(profiles.size() > 1)) {
            throw new IllegalArgumentException("the table holds the profiles " + String.join(", ", profiles.keySet())
                    + ". Name one of them with the option profile");
        }
        List<Row> rows = wanted.map(profiles::get).orElse(sheet.rows());
        OwnTaps.requireCount(rows.size());
        return rows;
    }

    private Optional<Tap> tap(Row row) {
        if (row.cells().stream().skip(header.width()).anyMatch(cell -> !cell.isEmpty())) {
            error(
                    row.line(),
                    "this row has more cells than the header has names. Name each column, and write decimals with a point");
            return Optional.empty();
        }
        Optional<Double> delay =
                value(row, Column.DELAY, "delay", cell -> delay(cell, header.cell(row.cells(), Column.DELAY_UNIT)));
        Optional<Double> power = value(row, Column.POWER, "power", this::powerDb);
        Optional<Double> riceanK = header.cell(row.cells(), Column.RICEAN_K).matches("-?|(?i)-inf")
                ? Optional.of(0.0)
                : value(row, Column.RICEAN_K, "riceanK", this::riceanK);
        return delay.isPresent() && power.isPresent() && riceanK.isPresent()
                ? attempt(row.line(), () -> new Tap(delay.get(), power.get(), riceanK.get()))
                : Optional.empty();
    }

    private Optional<Double> value(Row row, Column column, String name, ToDoubleFunction<Cell> meaning) {
        String text = header.cell(row.cells(), column);
        try {
            if (text.isEmpty()) {
                throw new IllegalArgumentException("the cell is empty. Fill it in, or delete the row");
            }
            return Optional.of(meaning.applyAsDouble(Cell.of(text)));
        } catch (IllegalArgumentException e) {
            error(row.line(), name + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private double delay(Cell cell, String rowUnit) {
        BigDecimal number = number(cell);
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
        if (TapHeader.letters(unit).equals(SCALED)) {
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

    private double powerDb(Cell cell) {
        double number = number(cell).doubleValue();
        if (cell.unit().isEmpty() && header.unit(Column.POWER).isEmpty()) {
            throw new IllegalArgumentException("there is no unit. Name the column power [dB] or power [linear]");
        }
        if (isInDecibels(cell, Column.POWER)) {
            return number;
        }
        if (number <= 0) {
            throw new IllegalArgumentException(cell.number()
                    + " is not above 0, as a linear power must be. Delete the row, or name the column power [dB]");
        }
        return 10 * StrictMath.log10(number);
    }

    private double riceanK(Cell cell) {
        double number = number(cell).doubleValue();
        return Tap.requireRatio(isInDecibels(cell, Column.RICEAN_K) ? StrictMath.pow(10, number / 10) : number);
    }

    private boolean isInDecibels(Cell cell, Column column) {
        String unit = cell.unit().isEmpty() ? header.unit(column) : cell.unit();
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "db" -> true;
            case "", "lin", "linear" -> false;
            default ->
                throw new IllegalArgumentException("'" + unit + "' is not a unit of this column. Use dB or linear");
        };
    }

    /** Whether 1,500 and 1.500 have decimals is told by the table's other numbers, or else is not guessed. */
    private BigDecimal number(Cell cell) {
        String number = cell.number();
        if (!THOUSANDS_OR_DECIMALS.matcher(number).matches()) {
            return TypedNumber.parse(number);
        }
        if (number.contains(".") && (hasDecimalCommas || (sheet.separator() == ';' && !hasDecimalPoints))) {
            throw new IllegalArgumentException("the point in '" + number + "' could mean thousands or decimals. Write "
                    + number.replace(".", "") + " or " + number + "0");
        }
        return TypedNumber.parse(hasDecimalCommas && !hasDecimalPoints ? number.replace(',', '.') : number);
    }

    private <T> Optional<T> attempt(long line, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (IllegalArgumentException e) {
            error(line, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void error(long line, String message) {
        linesOfError
                .computeIfAbsent(message.replaceAll("\\p{Cntrl}", " "), first -> new ArrayList<>())
                .add(line);
    }

    private String describe(String message, List<Long> lines) {
        String others = lines.stream().skip(1).map(String::valueOf).collect(Collectors.joining(", "));
        return file + ":" + lines.get(0) + ": " + message + (others.isEmpty() ? "" : " (also on line " + others + ")");
    }
}
