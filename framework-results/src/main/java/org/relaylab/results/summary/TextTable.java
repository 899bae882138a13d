package org.relaylab.results.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Columns of text, aligned for a terminal. */
public final class TextTable {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final List<List<String>> rows = new ArrayList<>();
    private final int textColumns;

    /** Starts a table whose first columns are text, to the left; the rest are numbers, to the right. */
    public TextTable(int textColumns, List<String> headers) {
        this.textColumns = textColumns;
        add(headers);
    }

    /** Adds a row. */
    public void add(List<String> cells) {
        rows.add(cells.stream()
                .map(cell -> CONTROL.matcher(cell).replaceAll(" "))
                .toList());
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(column -> widths[column] =
                        Math.max(widths[column], row.get(column).length())));
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append(column < textColumns ? row.get(column) + padding : padding + row.get(column))
                        .append("   ");
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        return table.toString();
    }
}
