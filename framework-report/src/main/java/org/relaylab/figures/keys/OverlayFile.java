package org.relaylab.figures.keys;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.request.CurveStyle;
import org.relaylab.figures.request.Overlay;
import org.relaylab.files.text.CsvSheet;
import org.relaylab.files.text.CsvSheet.Row;
import org.relaylab.files.text.DecimalMarks;
import org.relaylab.files.text.Dimension;
import org.relaylab.files.text.Quantity;
import org.relaylab.files.text.Unit;

/** Reads the curves of an overlay from a CSV file: x and y, one x and several y, or a pair of columns for each curve. */
final class OverlayFile {
    private static final int MOST_MEGABYTES = 1;
    private static final Pattern SPACES = Pattern.compile("\\s++");
    private static final Pattern NUMBER_START = Pattern.compile("(?s)[-+]?[.,]?\\d.*");
    private static final Pattern BARE_NUMBER = Pattern.compile("[-+]?[.,]?\\d[-+.,eE\\d]*");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|-|nan|#?n/?a|null|none|[-+]?inf(inity)?");

    private static final Pattern UNIT = Pattern.compile("[(\\[].*");
    private static final Pattern X_OF_A_CURVE = Pattern.compile("(?i)(.*[^\\p{L}])?x([^\\p{L}].*)?");

    /** The words by which a header may name a figure's two axes, and the unit of its sweep key, which may be empty. */
    record AxisNames(List<String> x, List<String> y, String xUnit) {}

    private record Columns(String name, int x, int y) {}

    private final Path file;
    private final List<Row> headers = new ArrayList<>();
    private final List<Row> unitRows = new ArrayList<>();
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

    /**
     * Returns each curve under the name that the header gives it, with its points in the file's order.
     *
     * @throws IllegalArgumentException that names the file and the line
     */
    static List<Overlay> read(Path file, AxisNames axes) {
        OverlayFile read = new OverlayFile(file);
        List<Columns> curves = read.curves(axes);
        return curves.stream()
                .map(curve -> new Overlay(
                        curve.name(),
                        CurveStyle.NONE,
                        read.points(curve, read.conversion(curve.x(), axes.xUnit()), curves.size() > 1)))
                .toList();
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
            (givesUnits(row) ? unitRows : headers).add(row);
        } else if (filled.stream().anyMatch(OverlayFile::isNumber) && !CsvSheet.isSummaryLabel(filled.get(0))) {
            table.add(row);
        }
    }

    /** Returns whether a row of words only gives the units of the columns that the row above has named. */
    private boolean givesUnits(Row row) {
        return !headers.isEmpty()
                && headers.get(headers.size() - 1).filledCells().size() > 1
                && row.filledCells().stream()
                        .allMatch(cell -> cell.matches("[-%]|[(\\[].*")
                                || Quantity.dimensionOf("1 " + cell).isPresent());
    }

    private List<Columns> curves(AxisNames axes) {
        List<Integer> columns = columnsOfNumbers();
        if (arePairs(columns)) {
            return IntStream.range(0, columns.size() / 2)
                    .mapToObj(pair -> pair(pair, columns.get(2 * pair), columns.get(2 * pair + 1)))
                    .toList();
        }
        List<String> headings = columns.stream().map(this::header).toList();
        if (columns.size() < 2
                || (columns.size() > 2
                        && (headings.lastIndexOf("") > 0 || Collections.frequency(headings, headings.get(0)) > 1))) {
            long line = table.stream()
                    .filter(row -> row.filledCells().size() != 2)
                    .mapToLong(Row::line)
                    .findFirst()
                    .orElse(1);
            throw new IllegalArgumentException(file + ":" + line + ": this overlay has "
                    + Digits.count(columns.size(), "column") + " of numbers. Write a row `x,y` for each point, with a"
                    + " point for decimals. For several curves, name every column in a header: `x,A,B` or `x,A,x,B`");
        }
        int x = columns.stream()
                .filter(column -> namesOnly(column, axes.x(), axes.y()))
                .findFirst()
                .orElse(columns.get(
                        columns.size() == 2
                                        && namesOnly(columns.get(0), axes.y(), axes.x())
                                        && !names(columns.get(1), axes.y())
                                ? 1
                                : 0));
        return columns.stream()
                .filter(y -> y != x)
                .map(y -> new Columns(header(y), x, y))
                .toList();
    }

    private List<Integer> columnsOfNumbers() {
        int width = table.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<Integer> columns = IntStream.range(0, width)
                .filter(column -> table.stream().anyMatch(row -> isNumber(row.cell(column))))
                .boxed()
                .toList();
        return columns.size() > 2 && numbersTheRows(columns.get(0)) ? columns.subList(1, columns.size()) : columns;
    }

    /** Each pair's first column is headed as an x, or as the very first is, or has the only heading of its pair. */
    private boolean arePairs(List<Integer> columns) {
        return columns.size() > 2
                && columns.size() % 2 == 0
                && IntStream.range(0, columns.size() / 2).allMatch(pair -> {
                    String x = header(columns.get(2 * pair));
                    return !x.isEmpty()
                            && (X_OF_A_CURVE.matcher(x).matches()
                                    || x.equals(header(columns.get(0)))
                                    || header(columns.get(2 * pair + 1)).isEmpty());
                });
    }

    /** WebPlotDigitizer writes the names in a row of their own, over a row of X and Y. */
    private Columns pair(int number, int left, int right) {
        if (!header(right).matches("(?i)[xy]")) {
            return new Columns(header(header(right).isEmpty() ? left : right), left, right);
        }
        Row above = headers.get(Math.max(0, headers.size() - 2));
        String name = headers.size() > 1 ? above.cell(left) + above.cell(right) : "";
        boolean isSwapped = header(right).equalsIgnoreCase("x");
        return new Columns(
                name.isEmpty() ? "curve " + (number + 1) : name, isSwapped ? right : left, isSwapped ? left : right);
    }

    private boolean namesOnly(int column, List<String> axis, List<String> other) {
        return names(column, axis) && !names(column, other);
    }

    private boolean names(int column, List<String> axis) {
        return !word(header(column)).isEmpty()
                && axis.stream().map(OverlayFile::word).anyMatch(word(header(column))::equals);
    }

    private static String word(String heading) {
        return CsvSheet.letters(UNIT.matcher(heading).replaceFirst(""));
    }

    /** Returns what brings a column to the axis's unit, if its heading gives another of that kind, such as mW for dBm. */
    private DoubleUnaryOperator conversion(int column, String axisUnit) {
        String heading = unitRows.isEmpty() ? header(column) : unitRows.get(0).cell(column);
        String symbol = heading.replaceAll(".*[(\\[]|[)\\]].*", "").strip();
        Optional<Dimension> kind = Quantity.dimensionOf("1 " + axisUnit);
        Optional<Unit> wanted = kind.flatMap(dimension -> dimension.unit(axisUnit));
        Optional<Unit> given = kind.filter(dimension -> !unitRows.isEmpty() || !symbol.equals(heading))
                .flatMap(dimension -> dimension.unit(symbol));
        return given.isEmpty() || given.equals(wanted)
                ? DoubleUnaryOperator.identity()
                : x -> wanted.orElseThrow().fromSi(given.get().toSi(BigDecimal.valueOf(x)));
    }

    /** Among several curves, a shorter one has empty cells in the last rows. */
    private List<Overlay.Point> points(Columns curve, DoubleUnaryOperator toAxis, boolean mayEndEarly) {
        return table.stream()
                .filter(row -> !(mayEndEarly
                        && NO_VALUE.matcher(row.cell(curve.x())).matches()
                        && NO_VALUE.matcher(row.cell(curve.y())).matches()))
                .map(row -> new Overlay.Point(
                        toAxis.applyAsDouble(number(row, curve.x())),
                        NO_VALUE.matcher(row.cell(curve.y())).matches() ? Double.NaN : number(row, curve.y())))
                .toList();
    }

    /** pandas and R write a first column that counts the rows. Its header tells it from an x axis that counts. */
    private boolean numbersTheRows(int column) {
        return !headers.isEmpty()
                && CsvSheet.letters(header(column)).matches("|index|row|no|id|unnamed0")
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, table.size())
                                .allMatch(i -> table.get(i).cell(column).equals(Integer.toString(first + i))));
    }

    private String header(int column) {
        return headers.isEmpty() ? "" : headers.get(headers.size() - 1).cell(column);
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
