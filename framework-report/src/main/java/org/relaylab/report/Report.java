package org.relaylab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.core.folder.Manifest;
import org.relaylab.core.study.FigureRequest;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.AllocatorResult;
import org.relaylab.core.summary.ExperimentText;
import org.relaylab.core.summary.LeftOut;
import org.relaylab.core.summary.Summary;
import org.relaylab.core.text.Digits;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.chart.ChartLimits;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;

/** The whole result on one page that needs no network. Without scripts, only its charts are missing. */
final class Report {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";
    private static final int DISTRIBUTIONS_SHOWN = 160;

    private final Summary summary;
    private final Study study;
    private final List<FigureRequest> figures;
    private final Manifest manifest;
    private final String experiment;
    private final Charts charts;
    private final Html html = new Html();
    private final NotableTrials trials;

    private record Section(String id, String title, Runnable content) {}

    Report(Summary summary, List<FigureRequest> figures, Manifest manifest, String experiment) {
        this.summary = summary;
        this.figures = figures;
        this.manifest = manifest;
        this.experiment = experiment;
        study = summary.study();
        charts = new Charts(summary);
        trials = new NotableTrials(summary, ExperimentText.of(experiment), html);
    }

    byte[] render() {
        html.markup("""
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" \
                content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                """);
        html.element("title", study.name() + " · relaylab")
                .markup("\n<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n");
        List<Section> sections = sections();
        html.within("header", () -> header(sections));
        html.within(
                "main",
                () -> sections.forEach(section -> html.markup("\n")
                        .within("section id=\"" + section.id() + "\"", () -> {
                            html.element("h2", section.title());
                            section.content().run();
                        })));
        html.markup("\n<script>" + resource(ECHARTS) + "</script>\n<script>\n" + resource("report.js")
                + "</script>\n</body>\n</html>\n");
        return html.toString().getBytes(UTF_8);
    }

    private List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        sections.add(new Section("finding", "Finding", new FindingSection(summary, html)::write));
        sections.add(new Section("charts", "Charts", this::charts));
        sections.add(new Section("tables", "Tables", this::tables));
        if (!summary.failures().isEmpty() || !summary.falseBounds().isEmpty()) {
            sections.add(new Section("failures", "Failures", trials::writeFailures));
        }
        if (study.allocators().size() > 1) {
            sections.add(new Section("worst", "Worst trials", trials::writeWorst));
        }
        sections.add(new Section("experiment", "Experiment", this::experiment));
        return sections;
    }

    private void header(List<Section> sections) {
        html.element("h1", study.name()).element("p class=\"aside\"", scope());
        if (summary.isPartial()) {
            html.element(
                    "p class=\"partial\"",
                    Charts.PARTIAL + " Run the experiment again, or merge its other shards, to finish it.");
        }
        html.within(
                "nav",
                () -> sections.forEach(section -> html.element("a href=\"#" + section.id() + "\"", section.title())));
    }

    private String scope() {
        LongSummaryStatistics done = summary.results().stream()
                .mapToLong(point ->
                        point.stream().mapToLong(AllocatorResult::tried).max().orElse(0))
                .summaryStatistics();
        String networks = (done.getMin() == done.getMax() ? "" : Digits.count(done.getMin()) + " to ")
                + Digits.count(done.getMax(), "network");
        String swept =
                study.axes().stream().map(axis -> Caption.of(axis).text()).collect(Collectors.joining("; "));
        return Digits.count(study.allocators().size(), "allocator") + " on " + networks
                + (study.points().size() == 1
                        ? "."
                        : " at each of " + Digits.count(study.points().size(), "sweep point") + ". Swept: " + swept
                                + ".");
    }

    private void charts() {
        html.element(
                "p class=\"aside\"",
                "Point at a chart for its values. Press a name to hide or show its curve, and the axes fit what is left. Bars are 95% intervals.");
        html.element("noscript", "The charts need JavaScript. The tables below hold the same values.");
        html.within("div class=\"charts\"", () -> {
            (figures.isEmpty() ? charts.defaults() : figures).forEach(this::means);
            if (study.allocators().size() > 1) {
                new InteractiveChart(charts.gainOverBaseline())
                        .write(
                                html,
                                Caption.of(summary.goal()).name() + " against "
                                        + study.allocators().get(study.baseline()));
            }
            charts.distanceFromBound()
                    .ifPresent(chart -> new InteractiveChart(chart).write(html, "Distance from the optimum"));
            List<Integer> all =
                    IntStream.range(0, study.points().size()).boxed().toList();
            List<Integer> points = ChartLimits.spread(
                    all,
                    Math.max(
                            2,
                            Math.min(
                                    ChartLimits.SCREEN.panels(),
                                    DISTRIBUTIONS_SHOWN / study.allocators().size())));
            new InteractiveChart(charts.distribution(points))
                    .write(
                            html,
                            "Distribution (CDF) of the rate"
                                    + (points.size() < all.size() ? "," + Points.where(study, points.size()) : ""));
        });
    }

    private void means(FigureRequest request) {
        Chart chart;
        try {
            chart = charts.means(request);
        } catch (RuntimeException e) {
            html.element(
                    "p class=\"failed\"",
                    "The chart " + Labels.quoted(request.name()) + " is missing: " + e.getMessage());
            return;
        }
        new InteractiveChart(chart)
                .write(html, figures.isEmpty() ? chart.panels().get(0).value().name() : chart.name());
    }

    private void tables() {
        html.element(
                "p class=\"aside\"",
                "Means with their 95% intervals, over the trials that gave a value. summary.csv and comparison.csv hold every digit."
                        + (summary.hasUnmet()
                                ? " " + LeftOut.UNMET + " A difference leaves out a trial if either side is unmet."
                                : ""));
        Tables tables = new Tables(summary);
        Stream.concat(tables.means().stream(), tables.comparisons().stream()).forEach(table -> {
            if (table.title().isEmpty()) {
                table(table);
            } else {
                html.within(table.rows().size() <= 20 ? "details open" : "details", () -> {
                    html.element("summary", table.title());
                    table(table);
                });
            }
        });
    }

    private void table(Table table) {
        html.table(
                Stream.concat(table.keys().stream(), table.columns().stream()),
                () -> table.rows()
                        .forEach(row -> html.within("tr", () -> {
                            row.keys().forEach(key -> html.element("th", key));
                            row.cells().forEach(cell -> html.within("td", () -> cell(cell)));
                        })));
        if (!table.note().isEmpty()) {
            html.element("p class=\"aside\"", table.note());
        }
    }

    private void cell(Table.Cell cell) {
        html.text(cell.value() + " ").element("span", cell.interval());
        if (!cell.leftOut().isEmpty()) {
            html.text(" ").element("small class=\"failed\"", cell.leftOut());
        }
    }

    private void experiment() {
        html.element(
                "p class=\"aside\"",
                "This is experiment.yaml in the result folder. Given to relaylab run, it gives the same numbers.");
        html.element("pre", experiment);
        html.element("h3", "What produced it")
                .element(
                        "p",
                        "relaylab " + manifest.relaylab() + " on " + manifest.jdk()
                                + ", with these files and their SHA-256:");
        html.within(
                "dl",
                () -> Stream.concat(manifest.plugins().stream(), manifest.files().stream())
                        .forEach(input -> html.element("dt", input.name()).element("dd", input.sha256())));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
