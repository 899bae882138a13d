package org.relaylab.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.stream.Stream;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.Csv;
import org.relaylab.results.summary.LeftOut;
import org.relaylab.results.summary.Summary;

/** The page's tables, each with a link that holds its numbers as CSV. */
final class TableSection {
    private static final int MOST_ROWS_OPEN = 20;
    /** Without it, Excel does not read a file as UTF-8. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Summary summary;
    private final Study study;
    private final Html html;

    TableSection(Summary summary, Html html) {
        this.summary = summary;
        this.html = html;
        study = summary.study();
    }

    void write() {
        html.element(
                "p class=\"aside\"",
                "Means with their 95% intervals, over the trials that gave a value. A table's CSV holds every digit."
                        + (summary.hasUnmet()
                                ? " " + LeftOut.UNMET + " A difference leaves out a trial if either side is unmet."
                                : "")
                        + (summary.hasUnstable() ? " " + LeftOut.UNSTABLE : ""));
        Tables tables = new Tables(summary);
        Stream.concat(tables.means().stream(), tables.comparisons().stream()).forEach(table -> {
            if (table.title().isEmpty()) {
                table(table);
            } else {
                html.within(table.rows().size() <= MOST_ROWS_OPEN ? "details open" : "details", () -> {
                    html.element("summary", table.title());
                    table(table);
                });
            }
        });
    }

    private void table(Table table) {
        String name = table.title().isEmpty() ? table.columns().get(0) : table.title();
        // A wide table scrolls sideways by itself, and needs the focus for the arrow keys to do that.
        html.within(
                "div class=\"scroll\" tabindex=\"0\" role=\"group\"" + Html.attribute("aria-label", name),
                () -> html.within("table", () -> {
                    html.within("thead", () -> head(table));
                    html.within("tbody", () -> table.rows().forEach(this::row));
                }));
        if (!table.note().isEmpty()) {
            html.element("p class=\"aside\"", table.note());
        }
        String file = FigureFolder.plain(study.name() + " " + name) + ".csv";
        String address = "data:text/csv;charset=utf-8;base64,"
                + Base64.getEncoder().encodeToString(csv(table).getBytes(UTF_8));
        html.within(
                "p class=\"actions\"",
                () -> html.element(
                        "a" + Html.attribute("download", file) + Html.attribute("href", address), "Save CSV"));
    }

    private void head(Table table) {
        html.within(
                "tr",
                () -> Stream.concat(table.keys().stream(), table.columns().stream())
                        .forEach(head -> html.element("th", head)));
    }

    private void row(Table.Row row) {
        html.within("tr", () -> {
            row.keys().forEach(key -> html.element("th", key));
            row.entries().forEach(entry -> html.within("td", () -> cell(entry.cell())));
        });
    }

    private void cell(Table.Cell cell) {
        html.text(cell.value() + " ").element("span", cell.interval());
        if (!cell.leftOut().isEmpty()) {
            html.text(" ").element("small class=\"failed\"", cell.leftOut());
        }
    }

    /** Returns a line for each cell, in the manner of {@code summary.csv}. */
    private String csv(Table table) {
        StringBuilder csv = new StringBuilder(BYTE_ORDER_MARK)
                .append(Csv.sweepHeaders(study))
                .append("allocator,quantity,unit,mean,ciLow,ciHigh,trials,failed,unmet,noValue"
                        + Csv.lastHeader(study));
        for (Table.Entry entry :
                table.rows().stream().flatMap(row -> row.entries().stream()).toList()) {
            if (entry.cell().equals(Table.Cell.NONE)) {
                continue;
            }
            Estimate estimate = entry.cell().numbers();
            csv.append(Csv.sweepCells(study, entry.point()))
                    .append(String.join(
                            ",",
                            Csv.text(study.allocators().get(entry.allocator())),
                            Csv.text(entry.quantity()),
                            Csv.text(entry.cell().unit()),
                            Csv.interval(estimate),
                            Long.toString(estimate.trials()),
                            Csv.leftOut(estimate)))
                    .append(Csv.lastCell(study, estimate));
        }
        return csv.toString();
    }
}
