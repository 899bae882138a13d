package org.relaylab.channels.fading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relaylab.channels.fading.TapHeader.Column;
import org.relaylab.files.text.CsvSheet;
import org.relaylab.files.text.CsvSheet.Row;

/**
 * A tap table's cells, below whatever title it has. The separator is the one that makes a row into a header.
 *
 * @param sidewaysLines the line of each column, where the file has a column for each tap and was turned; else empty
 */
record TapSheet(char separator, long headerLine, TapHeader header, List<Row> rows, List<Long> sidewaysLines) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final int MOST_TITLE_ROWS = 100;
    private static final int WIDEST = 16_384;

    /** Spaces, but not those inside "relative delay", "delay [ns]" or "200 ns". */
    private static final Pattern GAP = Pattern.compile("(?i)(?<!\\s|relative|excess|average|ric[ei]an)\\s++"
            + "(?!(?<=\\p{L} )[\\[(]|(?<=[\\dyrf] )([mnuµμ]?s|db[mw]?|factor)(\\s|$))");

    static TapSheet read(Path file) {
        String text = CsvSheet.text(file, 1, "Save only the tap table, as CSV");
        List<Row> titles = new ArrayList<>();
        for (char separator : SEPARATORS) {
            List<Row> rows = separator == ' ' ? CsvSheet.split(text, GAP) : CsvSheet.split(text, separator);
            Optional<TapSheet> sheet = upright(separator, rows).or(() -> sideways(separator, rows));
            if (sheet.isPresent()) {
                return sheet.get();
            }
            rows.stream().limit(MOST_TITLE_ROWS).forEach(titles::add);
        }
        throw new IllegalArgumentException(
                file + ":" + whatIsMissing(titles) + ". Begin the table with: delay [ns],power [dB],riceanK");
    }

    private static Optional<TapSheet> upright(char separator, List<Row> rows) {
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            if (new TapHeader(rows.get(i).cells()).isComplete()) {
                List<Row> below = rows.stream()
                        .skip(i + 1L)
                        .filter(row -> !row.isFiller())
                        .toList();
                Optional<List<String>> names = separator == ' '
                        ? alignedNames(rows.get(i), below)
                        : Optional.of(rows.get(i).cells());
                if (names.isPresent()) {
                    return Optional.of(of(separator, rows.get(i).line(), names.get(), below, List.of()));
                }
            }
        }
        return Optional.empty();
    }

    /** Spaces cannot mark an empty cell, so each name must have its value in the first row. */
    private static Optional<List<String>> alignedNames(Row header, List<Row> below) {
        int values = below.isEmpty() ? 0 : below.get(0).cells().size();
        // NumPy's savetxt writes the header as a comment.
        int extra = header.isFiller() && header.cells().size() == values + 1 ? 1 : 0;
        return Optional.of(header.cells().subList(extra, header.cells().size()))
                .filter(names -> names.size() == values);
    }

    private static Optional<TapSheet> sideways(char separator, List<Row> rows) {
        List<Row> named = rows.stream()
                .limit(MOST_TITLE_ROWS)
                .filter(row -> !row.isFiller() && row.filledCells().size() > 1)
                .toList();
        int width = named.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (width > WIDEST) {
            return Optional.empty();
        }
        List<Row> turned = IntStream.range(0, width)
                .mapToObj(place -> new Row(
                        named.get(0).line(),
                        named.stream().map(row -> row.cell(place)).toList()))
                .filter(row -> !row.filledCells().isEmpty())
                .toList();
        if (turned.isEmpty() || !new TapHeader(turned.get(0).cells()).isComplete()) {
            return Optional.empty();
        }
        List<Long> lines = named.stream().map(Row::line).toList();
        return Optional.of(of(separator, lines.get(0), turned.get(0).cells(), turned.subList(1, turned.size()), lines));
    }

    private static TapSheet of(
            char separator, long line, List<String> names, List<Row> below, List<Long> sidewaysLines) {
        TapHeader header = new TapHeader(names);
        List<Row> rows = new ArrayList<>(below);
        if (!rows.isEmpty() && header.takeUnits(rows.get(0))) {
            rows.remove(0);
        } else if (!rows.isEmpty() && !sidewaysLines.isEmpty() && header.takeUnits(rows.get(rows.size() - 1))) {
            rows.remove(rows.size() - 1);
        }
        return new TapSheet(separator, line, header, rows, sidewaysLines);
    }

    private static String whatIsMissing(List<Row> rows) {
        for (Row row : rows) {
            TapHeader header = new TapHeader(row.cells());
            if (header.isComplete()) {
                return row.line() + ": the spaces in this header give another number of columns than the row below has";
            }
            if (header.has(Column.DELAY) != header.has(Column.POWER)
                    && !header.unknown().isEmpty()) {
                return row.line() + ": this header has no " + (header.has(Column.DELAY) ? "power" : "delay")
                        + " column: '" + String.join("', '", header.unknown()).replaceAll("\\p{Cntrl}", " ")
                        + "' is not known as a name for one";
            }
        }
        return "1: no row names both a delay column and a power column";
    }

    /** Returns the line of the file that holds a cell. */
    long lineOf(Row row, Column column) {
        return sidewaysLines.isEmpty() ? row.line() : sidewaysLines.get(header.place(column));
    }

    TapSheet with(TapHeader other) {
        return new TapSheet(separator, headerLine, other, rows, sidewaysLines);
    }
}
