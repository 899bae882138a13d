package org.relaylab.report;

import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.chart.ChartLimits;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.Summary;

/** The page's charts, and links to the figures that lie beside it. */
final class ChartSection {
    private static final int DISTRIBUTIONS_SHOWN = 160;

    private final Summary summary;
    private final Study study;
    private final Charts charts;
    private final OutageNote outage;
    private final Html html;

    ChartSection(Summary summary, Charts charts, OutageNote outage, Html html) {
        this.summary = summary;
        this.charts = charts;
        this.outage = outage;
        this.html = html;
        study = summary.study();
    }

    /**
     * Writes the section.
     *
     * @param figures empty for the default ones
     * @param files the names of the files in {@code figures/}
     */
    void write(List<FigureRequest> figures, List<String> files) {
        html.within(
                "p class=\"aside\"",
                () -> html.text("Bars are 95% intervals. ")
                        .element(
                                "span class=\"hint\"",
                                "For a chart's values, point at it, or reach it with Tab and press the arrow keys."
                                        + " Press a name to hide or show its curve."));
        html.element("noscript", "The charts need JavaScript. The tables below hold the same values.");
        html.within("div class=\"charts\"", () -> {
            (figures.isEmpty() ? charts.defaults() : figures).forEach(this::means);
            if (!study.sampling().hasRates()) {
                return; // Its trials have no rate.
            }
            if (study.allocators().size() > 1) {
                chart(
                        charts.gainOverBaseline(),
                        Caption.of(summary.goal()).name() + " against "
                                + study.allocators().get(study.baseline()));
            }
            charts.distanceFromBound().ifPresent(chart -> chart(chart, "Distance from the optimum"));
            distribution();
        });
        if (!files.isEmpty()) {
            links(files);
        }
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

        new InteractiveChart(chart, html)
                .write(
                        study.name(),
                        chart.heading(),
                        outage.of(request.subject().metrics()));
    }

    private void distribution() {
        List<Integer> all = IntStream.range(0, study.points().size()).boxed().toList();
        int most = Math.min(
                ChartLimits.SCREEN.panels(),
                DISTRIBUTIONS_SHOWN / study.allocators().size());
        List<Integer> points = ChartLimits.spread(all, Math.max(2, most));
        chart(
                charts.distribution(points),
                "Distribution (CDF) of the rate"
                        + (points.size() < all.size() ? "," + Points.where(study, points.size()) : ""));
    }

    private void chart(Chart chart, String heading) {
        new InteractiveChart(chart, html).write(study.name(), heading, List.of());
    }

    private void links(List<String> files) {
        html.element("h3", "Figures for a paper")
                .element(
                        "p class=\"aside\"",
                        "These files lie in the result folder, in figures/ beside this page. The links work only there."
                                + " If you have this page alone, use Save SVG or Save PNG under a chart.");
        html.within(
                "p class=\"files\"",
                () -> files.forEach(file -> html.element("a" + Html.attribute("href", "figures/" + file), file)
                        .text(" ")));
    }
}
