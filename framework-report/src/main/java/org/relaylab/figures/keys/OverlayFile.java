package org.relaylab.figures.keys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relaylab.figures.request.Overlay;
import org.relaylab.files.text.CsvSheet;
import org.relaylab.files.text.CsvSheet.Row;
import org.relaylab.files.text.DecimalMarks;

/** Reads the two columns of an overlay, x and y, from a CSV file with or without a header. */
final class OverlayFile {
    private static final int MOST_MEGABYTES = 1;
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final Pattern NUMBER_START = Pattern.compile("(?s)[-+]?[.,]?\\d.*");
    private static final Pattern BARE_NUMBER = Pattern.compile("[-+]?[.,]?\\d[-+.,eE\\d]*");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|-|nan|#?n/?a|null|none|[-+]?inf(inity)?");

    private final Path file;
    private final List<Row> headers = new ArrayList<>();
    private final List<Row> table = new ArrayList<>();
    private final DecimalMarks marks;

    private OverlayFile(Path file) {
        this.file = file;
        String text = CsvSheet.text(file, MOST_MEGABYTES, "Save fewer points: a figure shows about 4,000");
        char separator = CsvSheet.separatorOf(text);
        (separator == ' ' ? CsvSheet.split(text, SPACES) : CsvSheet.split(text, separator)).forEach(this::take);
        marks = DecimalMarks.of(
                separator,
                () -> table.stream().flatMap(row -> row.cells().stream()).filter(OverlayFile::isNumber));
    }

    /** Returns the points in the file's order. It throws an IllegalArgumentException that names the file and the line. */
    static List<Overlay.Point> read(Path file) {
        return new OverlayFile(file).points();
    }

    private void take(Row row) {
        if (row.isFiller()) {
            return;
        }
        List<String> filled = row.filledCells();
        boolean isWords = filled.stream().noneMatch(BARE_NUMBER.asMatchPredicate()) && !isNumber(filled.get(0));
        // pandas writes its columns' numbers as a header.
        boolean isHeader = isWords || row.cells().equals(List.of("", "0", "1"));
        if (isHeader
                && table.stream()
                        .noneMatch(above -> isNumber(above.filledCells().get(0)))) {
            table.clear(); // What stood above a header was a title, even if it held a number.
            headers.add(row);
        } else if (filled.stream().anyMatch(OverlayFile::isNumber) && !CsvSheet.isSummaryLabel(filled.get(0))) {
            table.add(row);
        }
    }

    private List<Overlay.Point> points() {
        int width = table.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Integer> columns = new ArrayList<>(IntStream.range(0, width)
                .filter(column -> table.stream().anyMatch(row -> isNumber(row.cell(column))))
                .boxed()
                .toList());
        if (columns.size() == 3 && numbersTheRows(columns.get(0))) {
            columns.remove(0);
        }
        if (columns.size() != 2) {
            long line = table.stream()
                    .filter(row -> row.filledCells().size() != 2)
                    .mapToLong(Row::line)
                    .findFirst()
                    .orElse(1);
            throw new IllegalArgumentException(
                    file + ":" + line + ": an overlay has two columns of numbers, but this has " + columns.size()
                            + ". Write a row `x,y` for each point, with a point for decimals");
        }
        boolean isSwapped =
                header(columns.get(0)).equals("y") && header(columns.get(1)).equals("x");
        int x = columns.get(isSwapped ? 1 : 0);
        int y = columns.get(isSwapped ? 0 : 1);
        return table.stream()
                .map(row -> new Overlay.Point(
                        number(row, x), NO_VALUE.matcher(row.cell(y)).matches() ? Double.NaN : number(row, y)))
                .toList();
    }

    /** pandas and R write a first column that counts the rows. Its header tells it from an x axis that counts. */
    private boolean numbersTheRows(int column) {
        return !headers.isEmpty()
                && header(column).matches("|index|row|no|id|unnamed0")
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, table.size())
                                .allMatch(i -> table.get(i).cell(column).equals(Integer.toString(first + i))));
    }

    private String header(int column) {
        return headers.isEmpty()
                ? ""
                : CsvSheet.letters(headers.get(headers.size() - 1).cell(column));
    }

    private double number(Row row, int column) {
        try {
            return marks.parse(row.cell(column)).doubleValue();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ":" + row.line() + ": " + e.getMessage(), e);
        }
    }

    private static boolean isNumber(String cell) {
        return NUMBER_START.matcher(cell).matches();
    }
}
