package org.relaylab.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.tex.TexFile;
import org.relaylab.figures.tex.TexText;
import org.relaylab.figures.wording.Labels;
import org.relaylab.results.summary.LeftOut;
import org.relaylab.results.summary.Summary;

/** The summary as booktabs tables, cut into pieces that each fit a page. */
final class TexTable {
    private static final int MOST_ROWS = 50;
    /** About what fits across two IEEE columns in a small font. */
    private static final int CHARACTERS_ACROSS = 120;

    private static final int LONGEST_LABEL = 44;

    private final TexText text;
    private final Consumer<String> warnings;
    private final StringBuilder tex = new StringBuilder("\\begingroup\\footnotesize\\centering\n");

    private TexTable(Consumer<String> warnings) {
        this.warnings = warnings;
        text = new TexText(warnings);
    }

    static byte[] render(Summary summary, Consumer<String> warnings) {
        TexTable file = new TexTable(warnings);
        Set<String> notes = new LinkedHashSet<>();
        notes.add("Means with 95% intervals, over the trials that gave a value.");
        if (!summary.study().sampling().hasRates()) {
            notes.add("Each trial is one estimate by "
                    + summary.study().sampling().describe() + ".");
        }
        if (summary.hasUnmet()) {
            notes.add(LeftOut.UNMET);
        }
        if (summary.hasUnstable()) {
            notes.add(LeftOut.UNSTABLE);
        }
        if (summary.isPartial()) {
            file.tex.append("\\textbf{").append(Charts.PARTIAL).append("}\\par\\medskip\n");
        }
        for (Table table : new Tables(summary).means()) {
            file.pieces(table);
            if (!table.note().isEmpty() && notes.add(table.note())) {
                warnings.accept("summary.tex leaves rows out. " + table.note());
            }
        }
        return TexFile.of(
                "\\usepackage{booktabs}",
                "a4paper,margin=14mm",
                file.tex + file.text.escape(String.join(" ", notes)) + "\\par\n\\endgroup\n");
    }

    private void pieces(Table table) {
        int keyWidth = IntStream.range(0, table.keys().size())
                .map(k -> width(table.keys().get(k), table, row -> row.keys().get(k)))
                .sum();
        int[] widths = IntStream.range(0, table.columns().size())
                .map(c -> width(
                        table.columns().get(c),
                        table,
                        row -> row.entries().get(c).cell().text()))
                .toArray();
        int room = Math.max(1, CHARACTERS_ACROSS - keyWidth);
        // Pieces of about one width, so that the last is not a single column.
        int even = IntStream.of(widths).sum() / (1 + (IntStream.of(widths).sum() - 1) / room);
        for (int from = 0; from < widths.length; ) {
            int to = from + 1;
            for (int used = widths[from];
                    to < widths.length && used + widths[to] / 2 < even && used + widths[to] <= room;
                    to++) {
                used += widths[to];
            }
            for (int row = 0; row < table.rows().size(); row += MOST_ROWS) {
                tabular(
                        table,
                        table.rows()
                                .subList(
                                        row,
                                        Math.min(row + MOST_ROWS, table.rows().size())),
                        from,
                        to);
            }
            from = to;
        }
    }

    /** Returns a column's width in characters, with the space around it. */
    private static int width(String head, Table table, Function<Table.Row, String> cell) {
        return 3
                + Math.min(
                        LONGEST_LABEL,
                        table.rows().stream()
                                .map(cell)
                                .mapToInt(TexTable::width)
                                .reduce(width(head), Math::max));
    }

    /** Spaces and punctuation count half. */
    private static int width(String text) {
        return text.length()
                - (int) text.chars().filter(c -> " .,[]()".indexOf(c) >= 0).count() / 2;
    }

    private void tabular(Table table, List<Table.Row> rows, int from, int to) {
        int keys = table.keys().size();
        tex.append("\\begin{tabular}{")
                .append("l".repeat(keys))
                .append("r".repeat(to - from))
                .append("}\n\\toprule\n");
        if (!table.title().isEmpty()) {
            String title = text.escape(Labels.shortened(table.title(), 2 * LONGEST_LABEL));
            tex.append("& ".repeat(keys) + "\\multicolumn{" + (to - from) + "}{c}{" + title + "} \\\\\n");
            tex.append("\\cmidrule(l){" + (keys + 1) + "-" + (keys + to - from) + "}\n");
        }
        row(table.keys(), table.columns().subList(from, to).stream().map(this::label));
        tex.append("\\midrule\n");
        rows.forEach(row -> row(
                row.keys(),
                row.entries().subList(from, to).stream()
                        .map(entry -> text.escape(entry.cell().text()))));
        tex.append("\\bottomrule\n\\end{tabular}\\par\\medskip\n");
    }

    private void row(List<String> keys, Stream<String> cells) {
        tex.append(
                Stream.concat(keys.stream().map(this::label), cells).collect(Collectors.joining(" & ", "", " \\\\\n")));
    }

    /** The braces keep the rule or the line break before it from taking a leading bracket or star for its own. */
    private String label(String label) {
        String shown = Labels.shortened(label, LONGEST_LABEL);
        if (!shown.equals(Labels.oneLine(label))) {
            warnings.accept(
                    Labels.quoted(label) + " is too long for summary.tex, and is shortened. Choose a shorter label.");
        }
        return "{" + text.escape(shown) + "}";
    }
}
