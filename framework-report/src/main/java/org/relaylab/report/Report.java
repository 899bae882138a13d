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
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.figures.wording.Caption;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.AllocatorResult;
import org.relaylab.results.summary.ExperimentText;
import org.relaylab.results.summary.Summary;

/** The whole result on one page that needs no network. Without scripts, only its charts are missing. */
final class Report {
    /** They run in this order, in one scope. */
    private static final List<String> SCRIPTS = List.of(
            "text.js",
            "axes.js",
            "plot.js",
            "heatmap.js",
            "readout.js",
            "figure.js",
            "print.js",
            "chart.js",
            "commands.js",
            "tables.js");

    private final Summary summary;
    private final Study study;
    private final List<FigureRequest> figures;
    private final List<String> figureFiles;
    private final Manifest manifest;
    private final String experiment;
    private final Charts charts;
    private final OutageNote outage;
    private final Html html = new Html();
    private final NotableTrials trials;

    private record Section(String id, String title, Runnable content) {}

    Report(
            Summary summary,
            List<FigureRequest> figures,
            List<String> figureFiles,
            Manifest manifest,
            String experiment) {
        this.summary = summary;
        this.figures = figures;
        this.figureFiles = figureFiles;
        this.manifest = manifest;
        this.experiment = experiment;
        study = summary.study();
        ExperimentText text = ExperimentText.of(experiment);
        charts = new Charts(summary, text);
        outage = new OutageNote(summary, text);
        trials = new NotableTrials(summary, text, html);
    }

    byte[] render() {
        html.markup("""
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="color-scheme" content="light dark">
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
        String scripts = SCRIPTS.stream().map(Report::resource).collect(Collectors.joining("\n"));
        html.markup("\n<script>\n'use strict';\n{\n" + scripts + "}\n</script>\n</body>\n</html>\n");
        return html.toString().getBytes(UTF_8);
    }

    private List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        List<String> metrics = study.metrics().stream().map(Measure::label).toList();
        sections.add(new Section(
                "finding",
                "Finding",
                () -> new FindingSection(summary, charts.looks(), html).write(outage.of(metrics))));
        sections.add(new Section(
                "charts", "Charts", () -> new ChartSection(summary, charts, outage, html).write(figures, figureFiles)));
        sections.add(new Section("tables", "Tables", new TableSection(summary, html)::write));
        if (!summary.failures().isEmpty() || !summary.falseBounds().isEmpty()) {
            sections.add(new Section("failures", "Failures", trials::writeFailures));
        }
        if (study.allocators().size() > 1 && study.sampling().hasRates()) {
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
                + Digits.count(done.getMax(), study.sampling().noun());
        String swept =
                study.axes().stream().map(axis -> Caption.of(axis).text()).collect(Collectors.joining("; "));
        return Digits.count(study.allocators().size(), "allocator")
                + (study.sampling().splits() ? ", by " + Sampling.METHOD : " on " + networks)
                + (study.points().size() == 1
                        ? "."
                        : " at each of " + Digits.count(study.points().size(), "sweep point") + ". Swept: " + swept
                                + ".");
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
                () -> manifest.inputs()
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
