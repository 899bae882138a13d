package org.relaylab.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Metric;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.wording.Caption;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.LeftOut;
import org.relaylab.results.summary.Summary;

/** The top of the report: who is best, then each allocator against the baseline and the bound. */
final class FindingSection {
    private final Summary summary;
    private final Study study;
    private final Goal goal;
    private final List<Look> looks;
    private final Html html;

    FindingSection(Summary summary, List<Look> looks, Html html) {
        this.looks = looks;
        this.summary = summary;
        this.html = html;
        study = summary.study();
        goal = summary.goal();
    }

    /** The notes stand under the first sentences. */
    void write(List<String> notes) {
        html.element("p class=\"lead\"", new Headline(summary).text());
        notes.forEach(note -> html.element("p class=\"note\"", note));
        if (!summary.falseBounds().isEmpty()) {
            html.within(
                    "p",
                    () -> html.element(
                            "a class=\"failed\" href=\"#failures\"",
                            "Left out: " + Digits.count(summary.falseBounds().size(), "source") + " of false bounds."));
        }
        html.within(
                "div class=\"standings\"",
                () -> allocators().forEach(a -> html.within("article", () -> row(a, looks.get(a)))));
        html.element(
                "p class=\"aside\"",
                "Square brackets hold 95% intervals. "
                        + (study.sampling().splits() ? howToReadEstimates() : howToReadMeans()));
    }

    private String howToReadEstimates() {
        return "Splitting seeks out the networks with the lowest rates, so it gives no mean rate and no distribution of rates."
                + (summary.failures().isEmpty() ? "" : " " + LeftOut.FAILED_ESTIMATES);
    }

    private String howToReadMeans() {
        return "All allocators meet the same networks, so differences are paired, trial by trial."
                + (allocators().allMatch(a -> Comparison.withBound(summary, a).isEmpty())
                        ? " No allocator proved " + (goal.sign() > 0 ? "an " : "a ") + goal.boundName()
                                + " that holds, so the distance from the optimum is unknown."
                        : " No allocation can beat its protocol's " + goal.boundName()
                                + ", so the optimum is at most that far away.")
                + (summary.hasUnmet() ? " " + LeftOut.UNMET : "")
                + (summary.hasUnstable() ? " " + LeftOut.UNSTABLE : "");
    }

    private boolean isAboutObjective(Measure metric) {
        return metric.kind() == Measure.Kind.OBJECTIVE
                || (goal.isRate() && metric.kind() == Measure.Kind.RATE)
                || metric.kind() == Measure.Kind.BOUND
                || metric.kind() == Measure.Kind.GAP;
    }

    private void row(int allocator, Look look) {
        boolean hasValue = estimates(allocator).anyMatch(Estimate::hasMean);
        long unmet = summary.unmet(allocator);
        html.within("header", () -> {
            html.within(
                    "h3",
                    () -> html.key(look).element("span", study.allocators().get(allocator)));
            if (failed(allocator) > 0) {
                html.element("a class=\"failed\" href=\"#failures\"", failures(allocator, hasValue || unmet > 0));
            }
            if (unmet > 0) {
                long tried = summary.results().stream()
                        .mapToLong(point -> point.get(allocator).tried())
                        .sum();
                html.element(
                        "small class=\"failed\"",
                        Digits.count(unmet) + " of " + Digits.count(tried, "trial") + " unmet, left out");
            }
        });
        html.within("div", () -> {
            if (hasValue) {
                statements(allocator);
            } else {
                statement(subject(), "none to compare", List.of());
            }
        });
    }

    private String failures(int allocator, boolean anyFinished) {
        String count = Digits.count(failed(allocator), "failed trial");
        if (!study.sampling().hasRates()) {
            return count;
        }
        return anyFinished ? count + ", left out" : "Every trial failed";
    }

    private void statements(int allocator) {
        boolean isBaseline = allocator == study.baseline();
        if (isBaseline) {
            statement(
                    subject(),
                    Headline.means(
                            estimates(allocator).toList(),
                            !study.sampling().hasRates(),
                            (study.sampling().hasRates()
                                            ? Caption.of(summary)
                                            : Caption.of(study.metrics().get(0), summary))
                                    .shown()),
                    List.of("the baseline"));
        } else if (study.sampling().hasRates()) {
            Comparison comparison = Comparison.withBaseline(summary, allocator);
            statement(subject(), comparison.verdict(baseline()), comparison.extremes());
        }
        Comparison bound = Comparison.withBound(summary, allocator);
        if (!bound.isEmpty()) {
            statement("Distance from the optimum", bound.fromBound(), bound.extremes());
        }
        IntStream.range(0, isBaseline ? 0 : study.metrics().size()).forEach(metric -> otherMetric(allocator, metric));
    }

    private String subject() {
        if (!study.sampling().hasRates()) {
            return Caption.of(study.metrics().get(0), goal).name();
        }
        return Caption.of(goal).name() + (goal.sign() < 0 ? " (lower is better)" : "");
    }

    private void otherMetric(int allocator, int index) {
        Measure metric = study.metrics().get(index);
        if (isAboutObjective(metric)) {
            return; // These are said above.
        }
        Comparison comparison = Comparison.withBaseline(summary, allocator, index);
        String better = metric.better() == Metric.Better.LOWER ? "lower" : "higher";
        statement(
                Caption.of(metric, goal).name() + " (" + better + " is better)",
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

    /** Returns the objective's means. Splitting has none, so its first outage stands in. */
    private Stream<Estimate> estimates(int allocator) {
        return summary.results().stream()
                .map(point -> point.get(allocator))
                .map(result -> study.sampling().hasRates()
                        ? result.value()
                        : result.metrics().get(0));
    }

    private String baseline() {
        return study.allocators().get(study.baseline());
    }

    private IntStream allocators() {
        return IntStream.range(0, study.allocators().size());
    }
}
