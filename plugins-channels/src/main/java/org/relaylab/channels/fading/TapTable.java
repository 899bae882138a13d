package org.relaylab.channels.fading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.relaylab.api.units.Seconds;
import org.relaylab.channels.fading.TapHeader.Column;
import org.relaylab.files.text.CsvSheet.Row;
import org.relaylab.files.text.TypedText;

/** Reads a user's CSV file of taps, and reports all of its errors at once, a line each. */
final class TapTable {
    /** Two columns agree if they differ by no more than rounding to whole decibels, or to two decimals, explains. */
    private static final double ROUNDED_DECIBELS = 0.13;

    private static final double ROUNDED_DECIMALS = 0.01;

    private final TapSheet sheet;
    private final TapHeader header;
    private final Optional<Seconds> delaySpread;
    private final TapCells cells;
    private final LineNotes errors;
    private final LineNotes warnings;

    TapTable(Path file, Optional<Seconds> delaySpread) {
        errors = new LineNotes(file);
        warnings = new LineNotes(file);
        this.delaySpread = delaySpread;
        sheet = TapSheet.read(file);
        header = sheet.header();
        cells = new TapCells(sheet, delaySpread);
        for (String name : header.unknown()) {
            warnings.add(
                    sheet.headerLine(),
                    "the column '" + name
                            + "' is ignored. Those that count are delay, delayUnit, power, riceanK and profile");
        }
    }

    /** Returns what was doubtful in the header, and in the taps that have been read. */
    List<String> warnings() {
        return warnings.messages();
    }

    /** Returns the taps of a profile, or all if the table holds just one. Taps with no power are left out. */
    List<Tap> taps(Optional<String> profile) {
        List<Row> rows = attempt(sheet.headerLine(), () -> rowsOf(profile)).orElse(List.of());
        List<Tap> taps = new ArrayList<>();
        for (Row row : rows) {
            tap(row).filter(tap -> Double.isFinite(tap.powerDb())).ifPresent(taps::add);
        }
        if (errors.isEmpty() && taps.isEmpty()) {
            errors.add(sheet.headerLine(), "no tap has any power. Give one a power, such as 0 dB");
        }
        if (errors.isEmpty()) {
            requireRepeatedColumnsToAgree(rows);
        }
        if (errors.isEmpty() && delaySpread.isPresent() && !cells.isScaled()) {
            errors.add(
                    sheet.headerLine(),
                    "these delays have a unit of their own, so the option delaySpread would do nothing. Leave it out, or make the delays' unit delaySpread");
        }
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException(String.join("\n", errors.messages()));
        }
        return taps;
    }

    private List<Row> rowsOf(Optional<String> wanted) {
        Map<String, List<Row>> profiles = new TreeMap<>(Comparator.comparing(TypedText::fold));
        String profile = "";
        for (Row row : sheet.rows()) {
            // A merged cell is saved in its first row only.
            String named = header.cell(row, Column.PROFILE);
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
        List<Row> taps = DoubtfulRows.screen(sheet, rows, cells.marks(), warnings, errors);
        OwnTaps.requireCount(taps.size());
        return taps;
    }

    private Optional<Tap> tap(Row row) {
        if (row.cells().stream().skip(header.width()).anyMatch(cell -> !cell.isEmpty())) {
            errors.add(
                    row.line(),
                    "this row has more cells than the header has names. Name each column, and write decimals with a point");
            return Optional.empty();
        }
        if (sheet.separator() == ' ' && row.cells().size() < header.width()) {
            errors.add(
                    row.line(),
                    "this row has fewer cells than the header has names, and spaces do not show which is"
                            + " empty. Fill in each cell, or separate the cells with commas");
            return Optional.empty();
        }
        Optional<Double> delay = value(row, Column.DELAY, "delay", cells::delay);
        Optional<Double> power = value(row, Column.POWER, "power", cells::powerDb);
        Optional<Double> riceanK = value(row, Column.RICEAN_K, "riceanK", cells::riceanK);
        return delay.isPresent() && power.isPresent() && riceanK.isPresent()
                ? attempt(row.line(), () -> new Tap(delay.get(), power.get(), riceanK.get()))
                : Optional.empty();
    }

    private Optional<Double> value(Row row, Column column, String name, ToDoubleFunction<Row> meaning) {
        try {
            return Optional.of(meaning.applyAsDouble(row));
        } catch (IllegalArgumentException e) {
            errors.add(sheet.lineOf(row, column), name + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private void requireRepeatedColumnsToAgree(List<Row> rows) {
        for (Column column : Column.values()) {
            header.alternatives(column)
                    .filter(other -> !agrees(other, column, rows))
                    .findFirst()
                    .ifPresent(other -> errors.add(
                            sheet.headerLine(),
                            "the column '" + other.name(column) + "' gives what '" + header.name(column)
                                    + "' does, but not the same values. Keep one of them"));
        }
    }

    private boolean agrees(TapHeader other, Column column, List<Row> rows) {
        if (column == Column.PROFILE || column == Column.DELAY_UNIT) {
            return rows.stream().allMatch(row -> other.cell(row, column).equals(header.cell(row, column)));
        }
        double[] used = linearValues(cells, column, rows);
        double[] repeated;
        try {
            repeated = linearValues(new TapCells(sheet.with(other), delaySpread), column, rows);
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
        double absolute = ROUNDED_DECIMALS * Arrays.stream(used).max().orElseThrow();
        double relative = column == Column.DELAY ? 0 : ROUNDED_DECIBELS;
        return IntStream.range(0, used.length)
                .allMatch(i -> Math.abs(used[i] - repeated[i]) <= absolute + relative * used[i]);
    }

    /** Powers are relative to the strongest, since only their ratios matter. */
    private static double[] linearValues(TapCells cells, Column column, List<Row> rows) {
        if (column != Column.POWER) {
            return rows.stream()
                    .mapToDouble(column == Column.DELAY ? cells::delay : cells::riceanK)
                    .toArray();
        }
        double strongest = rows.stream().mapToDouble(cells::powerDb).max().orElseThrow();
        return rows.stream()
                .mapToDouble(row -> StrictMath.pow(10, (cells.powerDb(row) - strongest) / 10))
                .toArray();
    }

    private <T> Optional<T> attempt(long line, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (IllegalArgumentException e) {
            errors.add(line, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
