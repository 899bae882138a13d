package org.relaylab.files.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the cells of a CSV file, as a spreadsheet or a script saves it. */
public final class CsvSheet {
    private static final Pattern COMMENT = Pattern.compile("(?s)(#(?!\\w)|%|```).*");
    private static final Pattern RULE = Pattern.compile(":?-{3,}:?|");
    private static final Pattern SUMMARY = Pattern.compile("(grand|sub)?(mean|average|avg|totals?|sum|rms|median"
            + "|max(imum)?|min(imum)?|std?(dev)?|count|mittelwert|summe|gesamt|moyenne|promedio|平均值?|合计)"
            + "(excess|delay|spread|power|value|[nuμ]s|db)*");

    /** The cells of one line, which is counted from 1. */
    public record Row(long line, List<String> cells) {
        /** Whether it is empty, a comment, or a part of Markdown's frame. */
        public boolean isFiller() {
            return cells.stream().allMatch(RULE.asMatchPredicate())
                    || COMMENT.matcher(cells.get(0)).matches();
        }

        /** Returns a cell, which is empty past the row's end. */
        public String cell(int place) {
            return place < cells.size() ? cells.get(place) : "";
        }

        /** Returns the cells that are not empty. */
        public List<String> filledCells() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
    }

    private CsvSheet() {}

    /** Returns whether a cell is a label such as "Mean" or "Total", which marks a row that sums up the others. */
    public static boolean isSummaryLabel(String cell) {
        return cell.length() < 50 && SUMMARY.matcher(letters(cell)).matches();
    }

    /** Returns a cell's letters and digits, in lower case. */
    public static String letters(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]", "");
    }

    /** Returns the separator of most lines with a digit, or else a space. A comma comes last, since it may be a decimal one. */
    public static char separatorOf(String text) {
        List<String> lines = text.lines()
                .filter(line ->
                        line.chars().anyMatch(Character::isDigit) && !line.startsWith("#") && !line.startsWith("%"))
                .toList();
        for (char separator : List.of('\t', ';', '|', ',')) {
            if (2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() > lines.size()) {
                return separator;
            }
        }
        return ' ';
    }

    /**
     * Reads a file's text.
     *
     * @param advice what to do about a file that is too large
     */
    public static String text(Path file, int mostMegabytes, String advice) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((mostMegabytes << 20) + 1);
            if (bytes.length > mostMegabytes << 20) {
                throw new IllegalArgumentException("this file is over " + mostMegabytes + " MB. " + advice);
            }
            if (bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
                throw new IllegalArgumentException("this is a workbook or an archive. Save the table as CSV");
            }
            return TypedText.plainDashes(TypedText.plainSpaces(TypedText.decode(bytes)));
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": this file cannot be read. Check the path", e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
        }
    }

    /** Splits text at a separator. There are no rows if it is not CSV with that separator. */
    public static List<Row> split(String text, char separator) {
        // A quote counts only at a cell's start, and one that is never closed would swallow the rows below it.
        String tight = text.replaceAll("[" + separator + "] ++\"", separator + "\"");
        boolean quotesPair = tight.chars().filter(c -> c == '"').count() % 2 == 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quotesPair ? '"' : '\0')
                .ofCsvRecord(tight)) {
            return reader.stream()
                    .map(row -> new Row(
                            row.getStartingLineNumber(),
                            row.getFields().stream().map(CsvSheet::plain).toList()))
                    .toList();
        } catch (IOException | CsvParseException notWithThisSeparator) {
            return List.of();
        }
    }

    /** Splits each line at the spaces that a pattern matches. */
    public static List<Row> split(String text, Pattern gap) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Row(
                        i + 1L,
                        Arrays.stream(gap.split(lines.get(i).replace("\"", "").strip(), -1))
                                .map(CsvSheet::plain)
                                .toList()))
                .toList();
    }

    private static String plain(String cell) {
        // This narrows full-width digits, but would also make 103 of 10³.
        boolean keep = Normalizer.isNormalized(cell, Normalizer.Form.NFKC) || cell.matches("(?s).*\\p{No}.*");
        return (keep ? cell : Normalizer.normalize(cell, Normalizer.Form.NFKC)).strip();
    }
}
