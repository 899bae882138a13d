package org.relaylab.results.summary;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;

/** A summary for the terminal: a table for each metric. */
public final class SummaryText {
    private static final int MOST_ROWS = 60;

    private final Summary summary;
    private final Study study;

    private SummaryText(Summary summary) {
        this.summary = summary;
        this.study = summary.study();
    }

    /** Returns the tables. */
    public static String of(Summary summary) {
        SummaryText text = new SummaryText(summary);
        String tables = IntStream.range(0, text.study.metrics().size())
                .mapToObj(text::table)
                .collect(Collectors.joining("\n"));
        return tables
                + text.method()
                + (summary.hasUnmet() ? "\n" + LeftOut.UNMET + "\n" : "")
                + (summary.hasUnstable() ? "\n" + LeftOut.UNSTABLE + "\n" : "");
    }

    private String method() {
        if (study.sampling().hasRates()) {
            return "";
        }
        return "\nEach trial is one estimate by " + study.sampling().describe() + ".\n"
                + (summary.failures().isEmpty() ? "" : LeftOut.FAILED_ESTIMATES + "\n");
    }

    private String table(int metric) {
        Measure measure = study.metrics().get(metric);
        List<Integer> shown = IntStream.range(0, study.allocators().size())
                .filter(a -> points().anyMatch(point -> isWorthShowing(summary.at(point, a), metric)))
                .boxed()
                .toList();
        String title = measure.label()
                + (measure.unit().isEmpty()
                        ? ""
                        : " [" + TableUnit.of(measure.unit()).name() + "]");
        if (shown.isEmpty()) {
            return title + ": no values, since " + whyEmpty(metric) + "\n";
        }
        TextTable table;
        if (study.axes().isEmpty()) {
            table = new TextTable(1, List.of("allocator", "mean", "trials"));
            shown.forEach(a -> {
                Estimate estimate = summary.at(0, a).metrics().get(metric);
                table.add(
                        List.of(study.allocators().get(a), cell(estimate, measure), Long.toString(estimate.trials())));
            });
        } else {
            table = new TextTable(
                    study.axes().size(),
                    Stream.concat(
                                    study.axes().stream().map(Axis::header),
                                    shown.stream().map(study.allocators()::get))
                            .toList());
            points().limit(MOST_ROWS)
                    .forEach(point -> table.add(Stream.concat(
                                    study.points().get(point).stream(),
                                    shown.stream()
                                            .map(a -> cell(
                                                    summary.at(point, a)
                                                            .metrics()
                                                            .get(metric),
                                                    measure)))
                            .toList()));
        }
        int more = study.points().size() - MOST_ROWS;
        return title + ", with 95% intervals\n" + table
                + (more > 0 ? "... and " + Digits.count(more, "more point") + " in summary.csv\n" : "");
    }

    private String whyEmpty(int metric) {
        if (summary.results().stream()
                .flatMap(List::stream)
                .noneMatch(result -> result.rate().hasMean())) {
            return "no trial is computed yet";
        }
        return switch (study.metrics().get(metric).kind()) {
            case GAP ->
                summary.falseBounds().stream()
                                .anyMatch(bound -> bound.source() == FalseBound.Source.PROTOCOL
                                        || (bound.source() == FalseBound.Source.GAP && bound.index() == metric))
                        ? "its bound is false"
                        : "its option `bound` proved no bound above 0. The default, dual, needs a network that can carry a rate, and a protocol with a priced form or a formula that stays bounded";
            case BOUND ->
                summary.goal().isRate()
                        ? "no allocator proved a bound that holds"
                        : "no allocator proved a bound on the rate. The metric `gap` uses the bound on the objective";
            case RATE, OBJECTIVE, OTHER -> "the metric gave none in any trial";
        };
    }

    private static boolean isWorthShowing(AllocatorResult result, int metric) {
        Estimate estimate = result.metrics().get(metric);
        return estimate.hasMean()
                || estimate.failed() > 0
                || estimate.unstable() > 0
                || (estimate.unmet() > 0 && !result.value().hasMean());
    }

    private static String cell(Estimate stored, Measure measure) {
        Estimate estimate = TableUnit.of(measure.unit()).convert(stored);
        String leftOut = LeftOut.of(estimate).isEmpty() ? "" : " (" + LeftOut.of(estimate) + ")";
        if (!estimate.hasMean()) {
            return "-" + leftOut;
        }
        if (estimate.hasInterval() && (measure.share() || !estimate.isSymmetric())) {
            return Digits.rounded(estimate.mean(), 3) + " [" + Digits.rounded(estimate.low(), 3) + ", "
                    + Digits.rounded(estimate.high(), 3) + "]" + leftOut;
        }
        return Digits.rounded(estimate.mean(), 4)
                + (estimate.hasInterval() ? " ± " + Digits.rounded(estimate.high() - estimate.mean(), 2) : "")
                + leftOut;
    }

    private IntStream points() {
        return IntStream.range(0, study.points().size());
    }
}
