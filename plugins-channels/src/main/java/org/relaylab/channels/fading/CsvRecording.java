package org.relaylab.channels.fading;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.channels.fading.Measurements.Axis;
import org.relaylab.channels.fading.Measurements.Options;
import org.relaylab.files.text.CsvSheet;
import org.relaylab.files.text.CsvSheet.Row;
import org.relaylab.files.text.DecimalMarks;

/** Measurements in a CSV file, whose cells are real, or complex as MATLAB, Python and spreadsheets write them. */
final class CsvRecording implements Recording {
    private static final int MOST_MEGABYTES = 20;
    private static final int LONGEST_CELL = 100;
    /** So many measurements never rise in equal steps by chance. */
    private static final int SURELY_AN_AXIS = 8;

    private static final Pattern NAME = Pattern.compile("(?is).*\\.(csv|tsv|txt)");
    /** Spaces, but not those inside "1 + 2i". */
    private static final Pattern GAP = Pattern.compile("(?<![-+\\s])\\s++(?![-+]\\s)");

    private static final Pattern NUMBER_START = Pattern.compile("(?is)\\(? ?[-+]?([.,]?\\d.*|nan.*|inf(inity)?)");
    private static final Pattern PLAIN = Pattern.compile("[-+]?\\d++(\\.\\d++)?([eE][-+]?\\d{1,2})?");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,9}");
    /** The real part ends at a sign that is not an exponent's. Older NumPy writes "+-" before a negative part. */
    private static final Pattern COMPLEX = Pattern.compile(
            "(?:(.*?[\\d.]) *(?=[-+]))?(?:\\+ *(?=-))?([-+]?) *([\\d.,]++(?:[eE][-+]?\\d++)?)? ?\\*?[ijIJ]");

    private final Path file;
    private final List<Row> table = new ArrayList<>();
    private final LineNotes warnings;
    private final DecimalMarks marks;
    private final int width;
    private final int labelColumns;
    private final boolean isTransposed;

    static boolean isCsv(Path file) {
        return NAME.matcher(file.toString()).matches();
    }

    CsvRecording(Options options) {
        file = options.file();
        warnings = new LineNotes(file);
        if (options.variable().isPresent() || options.antenna().isPresent()) {
            throw new IllegalArgumentException(
                    file + ": a CSV file has no variables or antennas. Leave out the options variable and antenna");
        }
        List<Axis> axes = options.axes().orElse(List.of(Axis.PACKETS, Axis.SUBCARRIERS));
        if (axes.size() != 2) {
            throw new IllegalArgumentException(
                    file + ": a CSV file has two axes. Write axes: [subcarriers, packets], or leave it out");
        }
        isTransposed = axes.get(0) == Axis.SUBCARRIERS;
        String text = CsvSheet.text(file, MOST_MEGABYTES, "Save the measurements as a .npy or .mat file");
        char separator = CsvSheet.separatorOf(text);
        boolean hasHeader = takeTable(separator == ' ' ? CsvSheet.split(text, GAP) : CsvSheet.split(text, separator));
        width = commonWidth();
        labelColumns = countLabelColumns(hasHeader);
        marks = DecimalMarks.of(separator, () -> cells().flatMap(cell -> parts(cell).stream()));
    }

    /** Keeps the rows of measurements, and returns whether there is a header or a title above them. */
    private boolean takeTable(List<Row> rows) {
        boolean hasHeader = false;
        for (Row row : rows) {
            if (row.isFiller()) {
                continue;
            }
            String label = row.filledCells().get(0);
            if (table.isEmpty() && isHeader(row)) {
                hasHeader = true;
            } else if (!isNumber(label) && CsvSheet.isSummaryLabel(label)) {
                warn(row, "'" + label + "' sums up the other rows, so it is left out");
            } else {
                table.add(row);
            }
        }
        if (table.isEmpty()) {
            throw new IllegalArgumentException(file + ":1: no row holds numbers. Write a row for each packet,"
                    + " with an amplitude such as 0.5 or 1+2i for each subcarrier");
        }
        return dropColumnNumbers() || hasHeader;
    }

    /** A header is mostly words, or has an empty or named corner and then the columns' numbers. */
    private static boolean isHeader(Row row) {
        List<String> filled = row.filledCells();
        return 2 * filled.stream().filter(CsvRecording::isNumber).count() < filled.size()
                || (!hasDigit(row.cell(0)) && isAxis(row.cells().subList(1, lengthOf(row))));
    }

    /** pandas writes the columns' numbers as the first row. Among whole numbers, such a row could be a packet too. */
    private boolean dropColumnNumbers() {
        Row first = table.get(0);
        List<String> filled = first.filledCells();
        if (table.size() == 1 || !isAxis(filled)) {
            return false;
        }
        boolean isOnlyWholeRow = filled.stream().allMatch(WHOLE.asMatchPredicate())
                && !cells().allMatch(
                                cell -> cell.isEmpty() || WHOLE.matcher(cell).matches());
        if (filled.size() >= SURELY_AN_AXIS || isOnlyWholeRow || (first.cell(0).equals("0") && countsUp(filled))) {
            warn(table.remove(0), "this row rises in equal steps, so it is taken as the columns' numbers and left out");
            return true;
        }
        warn(first, "this row rises in equal steps, but is read as measurements. Delete it if it numbers the columns");
        return false;
    }

    /** Returns how many cells each row has, leaving out the columns of notes after the last number. */
    private int commonWidth() {
        int end = table.stream().mapToInt(CsvRecording::endOfNumbers).max().orElseThrow();
        int common = Math.min(lengthOf(table.get(0)), end);
        for (Row row : table) {
            if (Math.min(lengthOf(row), end) != common) {
                throw new IllegalArgumentException(file + ":" + row.line() + ": this row has " + lengthOf(row)
                        + " cells, but line " + table.get(0).line() + " has " + lengthOf(table.get(0))
                        + ". Fill in or delete the odd row, and write decimals with a point");
            }
        }
        return common;
    }

    private static int endOfNumbers(Row row) {
        int end = row.cells().size();
        while (end > 0 && !isNumber(row.cell(end - 1))) {
            end--;
        }
        return end;
    }

    private static int lengthOf(Row row) {
        int length = row.cells().size();
        while (row.cell(length - 1).isEmpty()) {
            length--;
        }
        return length;
    }

    /** Leading columns label the rows if they hold no number, or if they count the rows under a header. */
    private int countLabelColumns(boolean hasHeader) {
        int labels = 0;
        while (labels < width - 1) {
            int place = labels;
            List<String> column = table.stream().map(row -> row.cell(place)).toList();
            if (countsUp(column) && !hasHeader) {
                warn(
                        table.get(0),
                        "column " + place + " counts upwards. If it numbers the rows, give the table a header");
                break;
            }
            if (!countsUp(column) && column.stream().anyMatch(CsvRecording::isNumber)) {
                break;
            }
            labels++;
        }
        return labels;
    }

    /** Whether cells rise in equal steps, as frequencies or subcarriers' numbers do, but for a gap at the carrier. */
    private static boolean isAxis(List<String> cells) {
        if (cells.size() < 3 || !cells.stream().allMatch(PLAIN.asMatchPredicate())) {
            return false;
        }
        double[] values = cells.stream().mapToDouble(Double::parseDouble).toArray();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .sorted()
                .toArray();
        return steps[0] > 0 && steps[steps.length - 1 - steps.length / 6] < 1.001 * steps[0];
    }

    private static boolean countsUp(List<String> cells) {
        return cells.size() > 2
                && cells.stream().allMatch(WHOLE.asMatchPredicate())
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Integer.parseInt(cells.get(i)) == Integer.parseInt(cells.get(i - 1)) + 1);
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private static boolean isNumber(String cell) {
        return NUMBER_START.matcher(cell).matches();
    }

    private Stream<String> cells() {
        return table.stream().flatMap(row -> row.cells().stream());
    }

    /** Returns the text of a cell's real part, and of its imaginary part if it has one. */
    private static List<String> parts(String cell) {
        String bare = cell.startsWith("(") && cell.endsWith(")")
                ? cell.substring(1, cell.length() - 1).strip()
                : cell;
        if (bare.isEmpty() || bare.length() > LONGEST_CELL || !Character.isLetter(bare.charAt(bare.length() - 1))) {
            return List.of(bare);
        }
        Matcher complex = COMPLEX.matcher(bare);
        return complex.matches()
                ? List.of(
                        requireNonNullElse(complex.group(1), "0"),
                        complex.group(2) + requireNonNullElse(complex.group(3), "1"))
                : List.of(bare);
    }

    private double number(String text) {
        // Most numbers need none of the rules for typed text, which are slow for a million cells.
        return marks.pointsAreDecimal() && PLAIN.matcher(text).matches()
                ? Double.parseDouble(text)
                : marks.parse(text).doubleValue();
    }

    private void warn(Row row, String message) {
        warnings.add(row.line(), message);
    }

    @Override
    public String source() {
        return file.toString();
    }

    @Override
    public int rows() {
        return isTransposed ? width - labelColumns : table.size();
    }

    @Override
    public int columns() {
        return isTransposed ? table.size() : width;
    }

    @Override
    public int firstSubcarrier() {
        return isTransposed ? 0 : labelColumns;
    }

    @Override
    public Amplitude at(int row, int column) {
        Row line = table.get(isTransposed ? column : row);
        int place = isTransposed ? labelColumns + row : column;
        try {
            if (line.cell(place).isEmpty()) {
                throw new IllegalArgumentException("the cell is empty. Fill it in");
            }
            List<String> parts = parts(line.cell(place));
            return new Amplitude(number(parts.get(0)), parts.size() == 1 ? 0 : number(parts.get(1)));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    file + ":" + line.line() + ": column " + place + " (from 0): "
                            + String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " ")
                            + ", or choose other subcarriers",
                    e);
        }
    }

    @Override
    public boolean isComplex() {
        return cells().anyMatch(cell -> parts(cell).size() == 2);
    }

    @Override
    public List<String> warnings() {
        return warnings.messages();
    }

    @Override
    public List<Integer> rowAxisLengths() {
        return List.of(rows());
    }
}
