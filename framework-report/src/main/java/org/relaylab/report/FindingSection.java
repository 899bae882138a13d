package org.relaylab.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Metric;
import org.relaylab.core.statistics.Estimate;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.Summary;
import org.relaylab.core.text.Digits;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.wording.Caption;

/** The top of the report: who is best, then each allocator against the baseline and the bound. */
final class FindingSection {
    private final Summary summary;
    private final Study study;
    private final Html html;

    FindingSection(Summary summary, Html html) {
        this.summary = summary;
        this.html = html;
        study = summary.study();
    }

    void write() {
        html.element("p class=\"lead\"", new Headline(summary).text());
        if (!summary.falseBounds().isEmpty()) {
            html.within(
                    "p",
                    () -> html.element(
                            "a class=\"failed\" href=\"#failures\"",
                            "Left out: " + Digits.count(summary.falseBounds().size(), "source") + " of false bounds."));
        }
        List<Look> looks = Look.of(study.allocators());
        html.within(
                "div class=\"standings\"",
                () -> allocators().forEach(a -> html.within("article", () -> row(a, looks.get(a)))));
        html.element(
                "p class=\"aside\"",
                "Square brackets hold 95% intervals. All allocators meet the same networks, so differences are paired, trial by trial."
                        + (allocators()
                                        .allMatch(a ->
                                                Comparison.withBound(summary, a).isEmpty())
                                ? " No allocator proved an upper bound that holds, so the distance from the optimum is unknown."
                                : " No allocation can beat its protocol's upper bound, so the optimum is at most that far away."));
    }

    private static boolean isAboutRate(Measure metric) {
        return Charts.isRate(metric) || Charts.isBound(metric) || Charts.isGap(metric);
    }

    private void row(int allocator, Look look) {
        boolean hasRate = estimates(allocator).anyMatch(Estimate::hasMean);
        html.within("header", () -> {
            html.within(
                    "h3",
                    () -> html.key(look).element("span", study.allocators().get(allocator)));
            if (failed(allocator) > 0) {
                html.element(
                        "a class=\"failed\" href=\"#failures\"",
                        hasRate
                                ? Digits.count(failed(allocator), "failed trial") + ", left out"
                                : "Every trial failed");
            }
        });
        html.within("div", () -> {
            if (hasRate) {
                statements(allocator);
            } else {
                statement("Rate", "none to compare", List.of());
            }
        });
    }

    private void statements(int allocator) {
        boolean isBaseline = allocator == study.baseline();
        if (isBaseline) {
            statement(
                    "Rate",
                    Headline.means(estimates(allocator).toList(), false, Caption.RATE.unit()),
                    List.of("the baseline"));
        } else {
            Comparison comparison = Comparison.withBaseline(summary, allocator);
            statement("Rate", comparison.against(baseline()), comparison.extremes());
        }
        Comparison bound = Comparison.withBound(summary, allocator);
        if (!bound.isEmpty()) {
            statement("Distance from the optimum", bound.belowBound(), bound.extremes());
        }
        IntStream.range(0, isBaseline ? 0 : study.metrics().size()).forEach(metric -> otherMetric(allocator, metric));
    }

    private void otherMetric(int allocator, int index) {
        Measure metric = study.metrics().get(index);
        if (isAboutRate(metric)) {
            return; // These are said above.
        }
        Comparison comparison = Comparison.withBaseline(summary, allocator, index);
        String better = metric.better() == Metric.Better.LOWER ? "lower" : "higher";
        statement(
                Caption.of(metric).name() + " (" + better + " is better)",
                comparison.against(baseline()),
                comparison.extremes());
    }

    private void statement(String subject, String words, List<String> details) {
        html.within("p", () -> {
            html.element("small class=\"subject\"", subject).text(" ").element("b", words);
            details.forEach(detail -> html.text(" ").element("small", detail));
        });
    }

    private long failed(int allocator) {
        return estimates(allocator).mapToLong(Estimate::failed).sum();
    }

    private Stream<Estimate> estimates(int allocator) {
        return summary.results().stream().map(point -> point.get(allocator).rate());
    }

    private String baseline() {
        return study.allocators().get(study.baseline());
    }

    private IntStream allocators() {
        return IntStream.range(0, study.allocators().size());
    }
}
