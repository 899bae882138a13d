package org.relaylab.results.summary;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Study;

/** CSV cells: numbers in full, and users' text that stays text in a spreadsheet. */
public final class Csv {
    /** Text that already looks guarded is guarded too, so that a reader can always take one apostrophe off again. */
    private static final Pattern FORMULA = Pattern.compile("(?s)'*(\\s*[=+\\-@]|[\\t\\r]).*");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private Csv() {}

    /** Writes a file of rows. They come one by one from a walk over the store, which can throw no IOException. */
    static void write(Path file, String header, Consumer<Consumer<CharSequence>> rows) throws IOException {
        AtomicFile.text(file, out -> {
            out.write(header + "\n");
            try {
                rows.accept(row -> {
                    try {
                        out.append(row).append('\n');
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    /** Returns a cell of text. */
    public static String text(String text) {
        String inert = FORMULA.matcher(text).matches() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    /** Returns a cell with every digit, or an empty one for NaN. */
    public static String number(double value) {
        return Double.isNaN(value) ? "" : Digits.full(value);
    }

    /** Returns the sweep columns' headers, each with its comma. */
    public static String sweepHeaders(Study study) {
        return study.axes().stream().map(axis -> text(axis.header()) + ",").collect(Collectors.joining());
    }

    /** Returns a point's sweep cells, each with its comma. */
    public static String sweepCells(Study study, int point) {
        List<String> cells = study.points().get(point);
        return IntStream.range(0, cells.size())
                .mapToObj(a -> (study.axes().get(a).numeric() ? cells.get(a) : text(cells.get(a))) + ",")
                .collect(Collectors.joining());
    }

    /** Returns three cells: a mean and the ends of its interval. */
    public static String interval(Estimate estimate) {
        return number(estimate.mean()) + "," + number(estimate.low()) + "," + number(estimate.high());
    }

    /** Ends a header. Only a study of episodes has the column of the unstable ones. */
    public static String lastHeader(Study study) {
        return study.sampling().episodes() ? ",unstable\n" : "\n";
    }

    /** Ends a row under such a header. */
    public static String lastCell(Study study, Estimate estimate) {
        return study.sampling().episodes() ? "," + estimate.unstable() + "\n" : "\n";
    }

    /** Returns three cells: how many trials failed, are unmet, and have no value. */
    public static String leftOut(Estimate estimate) {
        return estimate.failed() + "," + estimate.unmet() + "," + estimate.noValue();
    }
}
