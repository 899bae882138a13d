package org.relaylab.results.summary;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;

/** A summary for the terminal: a table for each metric, then each allocator against the baseline in plain words. */
public final class SummaryText {
    private static final int MOST_ROWS = 60;

    private final Summary summary;
    private final Study study;

    private SummaryText(Summary summary) {
        this.summary = summary;
        this.study = summary.study();
    }

    /** Returns the tables and the comparisons. */
    public static String of(Summary summary) {
        SummaryText text = new SummaryText(summary);
        String tables = IntStream.range(0, text.study.metrics().size())
                .mapToObj(text::table)
                .collect(Collectors.joining("\n"));
        return tables + text.method() + (summary.hasUnmet() ? "\n" + LeftOut.UNMET + "\n" : "") + text.comparisons();
    }

    private String method() {
        if (!study.sampling().splits()) {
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
                        : "its option `bound` proved no bound above 0. The default, dual, needs a protocol with a priced form, and a network that can carry a rate";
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
                || (estimate.unmet() > 0 && !result.value().hasMean());
    }

    private static String cell(Estimate stored, Measure measure) {
        Estimate estimate = TableUnit.of(measure.unit()).convert(stored);
        String leftOut = LeftOut.of(estimate).isEmpty() ? "" : " (" + LeftOut.of(estimate) + ")";
        if (!estimate.hasMean()) {
            return "-" + leftOut;
        }
        if (measure.share() || (estimate.hasInterval() && !estimate.isSymmetric())) {
            return Digits.rounded(estimate.mean(), 3) + " [" + Digits.rounded(estimate.low(), 3) + ", "
                    + Digits.rounded(estimate.high(), 3) + "]" + leftOut;
        }
        return Digits.rounded(estimate.mean(), 4)
                + (estimate.hasInterval() ? " ± " + Digits.rounded(estimate.high() - estimate.mean(), 2) : "")
                + leftOut;
    }

    private String comparisons() {
        String lines = IntStream.range(0, study.allocators().size())
                .filter(a -> a != study.baseline())
                .mapToObj(a -> "  " + study.allocators().get(a) + ": " + comparison(a) + unmet(a) + "\n")
                .collect(Collectors.joining());
        return lines.isEmpty()
                ? ""
                : "\n" + (summary.goal().isRate() ? study.metrics().get(0).label() : "objective") + " against "
                        + study.allocators().get(study.baseline())
                        + (study.sampling().splits() ? ", trial by trial\n" : ", on the same networks\n") + lines;
    }

    /** The experiment's objective decides if it names one, and else the first metric. */
    private Difference versusBaseline(int point, int allocator) {
        AllocatorResult result = summary.at(point, allocator);
        return summary.goal().isRate() ? result.metricsVersusBaseline().get(0) : result.valueVersusBaseline();
    }

    private String unmet(int allocator) {
        long leftOut = points().mapToLong(
                        point -> versusBaseline(point, allocator).estimate().unmet())
                .sum();
        return leftOut == 0
                ? ""
                : "\n    without " + Digits.count(leftOut, "trial") + " where either is unmet; "
                        + study.allocators().get(allocator) + " is unmet in "
                        + Digits.count(summary.unmet(allocator)) + ", and the baseline in "
                        + Digits.count(summary.unmet(study.baseline()));
    }

    /** Compares at the one point or, over a sweep, where the difference is least and most. */
    private String comparison(int allocator) {
        IntFunction<Difference> at = point -> versusBaseline(point, allocator);
        List<Integer> compared = points().filter(
                        point -> at.apply(point).estimate().hasMean())
                .boxed()
                .toList();
        List<Integer> clear = compared.stream()
                .filter(point -> shown(at.apply(point)).excludesZero())
                .toList();
        if (compared.isEmpty()) {
            return study.sampling().splits() ? "no point has a mean of both" : "no trial gave both a value";
        }
        if (study.axes().isEmpty()) {
            return clear.isEmpty()
                    ? "the trials cannot tell them apart " + interval(at.apply(0), 1)
                    : amount(at.apply(0));
        }
        if (clear.isEmpty()) {
            return "the trials cannot tell them apart at any point";
        }
        List<Integer> inPercent =
                clear.stream().filter(point -> at.apply(point).hasPercent()).toList();
        List<Integer> ranked = (inPercent.isEmpty() ? clear : inPercent)
                .stream()
                        .sorted(Comparator.comparingDouble(
                                point -> shown(at.apply(point)).mean()))
                        .toList();
        IntFunction<String> described = point -> amount(at.apply(point)) + " at " + cells(point);
        String range = ranked.size() == 1
                ? described.apply(ranked.get(0))
                : "from " + described.apply(ranked.get(0)) + " to " + described.apply(ranked.get(ranked.size() - 1));
        int unclear = compared.size() - clear.size();
        return range
                + (unclear > 0 ? "; the trials cannot tell at " + unclear + " of " + compared.size() + " points" : "");
    }

    private String cells(int point) {
        return IntStream.range(0, study.axes().size())
                .mapToObj(a ->
                        study.axes().get(a).withUnit(study.points().get(point).get(a)))
                .collect(Collectors.joining(", "));
    }

    private static String amount(Difference difference) {
        int sign = difference.estimate().mean() > 0 ? 1 : -1;
        return size(difference, sign * shown(difference).mean())
                + (sign > 0 ? " above " : " below ")
                + interval(difference, sign);
    }

    private static String interval(Difference difference, int sign) {
        Estimate estimate = shown(difference);
        return estimate.hasInterval()
                ? "(" + size(difference, sign > 0 ? estimate.low() : -estimate.high()) + " to "
                        + size(difference, sign > 0 ? estimate.high() : -estimate.low()) + ")"
                : "(one trial)";
    }

    /** In percent of the baseline where that is possible, and otherwise in the metric's unit. */
    private static Estimate shown(Difference difference) {
        return difference.hasPercent() ? difference.relative() : difference.estimate();
    }

    private static String size(Difference difference, double value) {
        return difference.hasPercent() ? Digits.rounded(100 * value, 3) + "%" : Digits.rounded(value, 3);
    }

    private IntStream points() {
        return IntStream.range(0, study.points().size());
    }
}
