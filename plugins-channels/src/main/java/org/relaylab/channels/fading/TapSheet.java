package org.relaylab.channels.fading;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.relaylab.channels.fading.TapHeader.Column;
import org.relaylab.files.text.TypedText;

/** A tap table's cells, below whatever title it has. The separator is the one that makes a row into a header. */
record TapSheet(char separator, long headerLine, TapHeader header, List<Row> rows) {
    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_TITLE_ROWS = 100;

    record Row(long line, List<String> cells) {
        /** Whether it is empty, a comment, or the end of a Markdown block. */
        boolean isFiller() {
            return cells.stream().allMatch(String::isEmpty) || cells.get(0).matches("(?s)(#(?!\\w)|%|```).*");
        }
    }

    static TapSheet read(Path file) {
        String text = text(file);
        for (char separator : new char[] {',', ';', '\t'}) {
            List<Row> rows = split(text, separator);
            for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
                TapHeader header = new TapHeader(rows.get(i).cells());
                if (header.has(Column.DELAY) && header.has(Column.POWER)) {
                    List<Row> below = rows.stream()
                            .skip(i + 1L)
                            .filter(row -> !row.isFiller())
                            .toList();
                    boolean hasUnits =
                            !below.isEmpty() && header.takeUnits(below.get(0).cells());
                    return new TapSheet(
                            separator, rows.get(i).line(), header, below.subList(hasUnits ? 1 : 0, below.size()));
                }
            }
        }
        throw new IllegalArgumentException(
                file
                        + ":1: no row names both a delay column and a power column. Begin the table with: delay [ns],power [dB],riceanK");
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new IllegalArgumentException("this file is over 1 MB. Save only the tap table, as CSV");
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

    private static List<Row> split(String text, char separator) {
        // A quote counts only at a cell's start, and one that is never closed would swallow the rows below it.
        String tight = text.replaceAll(separator + " ++\"", separator + "\"");
        boolean quotesPair = tight.chars().filter(c -> c == '"').count() % 2 == 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .quoteCharacter(quotesPair ? '"' : '\0')
                .ofCsvRecord(tight)) {
            return reader.stream()
                    .map(row -> new Row(
                            row.getStartingLineNumber(),
                            row.getFields().stream().map(TapSheet::plain).toList()))
                    .toList();
        } catch (IOException | CsvParseException notWithThisSeparator) {
            return List.of();
        }
    }

    private static String plain(String cell) {
        // This narrows full-width digits, but would also make 103 of 10³.
        return (cell.matches("(?s).*\\p{No}.*") ? cell : Normalizer.normalize(cell, Normalizer.Form.NFKC)).strip();
    }
}
