package org.relaylab.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Metric;
import org.relaylab.core.document.Digits;
import org.relaylab.core.statistics.Estimate;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.AllocatorResult;
import org.relaylab.core.summary.Summary;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Numerals;

/** The top of the report: who is best, then each allocator against the baseline and the bound. */
final class Finding {
    private final Summary summary;
    private final Study study;
    private final Html html;

    Finding(Summary summary, Html html) {
        this.summary = summary;
        this.html = html;
        study = summary.study();
    }

    void write() {
        html.element("p class=\"lead\"", headline() + firstMetric());
        List<Look> looks = Look.of(study.allocators());
        html.within(
                "div class=\"standings\"",
                () -> allocators().forEach(a -> html.within("article", () -> row(a, looks.get(a)))));
        html.element(
                "p class=\"aside\"",
                "Square brackets hold 95% intervals. All allocators meet the same networks, so differences are paired, trial by trial."
                        + (allocators().allMatch(a -> versusBound(a).isEmpty())
                                ? " No allocator proved an upper bound here, so the distance from the optimum is unknown."
                                : " No allocation can beat its protocol's upper bound, so the optimum is at most that far away."));
    }

    /** The allocators that are best at the most points, and at how many. */
    private record Lead(List<Integer> leaders, long points, boolean withTies) {}

    private Lead lead(Function<AllocatorResult, Estimate> estimate, Metric.Better better) {
        long[] leads = new long[study.allocators().size()];
        boolean withTies = false;
        for (List<AllocatorResult> point : summary.results()) {
            DoubleSummaryStatistics means = point.stream()
                    .map(estimate)
                    .filter(Estimate::hasMean)
                    .mapToDouble(Estimate::mean)
                    .summaryStatistics();
            double best = better == Metric.Better.LOWER ? means.getMin() : means.getMax();
            int[] first = allocators()
                    .filter(a -> estimate.apply(point.get(a)).mean() == best)
                    .toArray();
            Arrays.stream(first).forEach(a -> leads[a]++);
            withTies |= first.length > 1;
        }
        long most = Arrays.stream(leads).max().orElseThrow();
        return new Lead(allocators().filter(a -> leads[a] == most).boxed().toList(), most, withTies);
    }

    private String names(Lead lead) {
        List<String> names =
                lead.leaders().stream().map(study.allocators()::get).toList();
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }

    private String where(Lead lead) {
        return Points.where(study, lead.points())
                + (lead.withTies() && lead.leaders().size() == 1 ? ", ties included" : "");
    }

    /** An experiment that lists another metric first is about that one, so its winner is named too. */
    private String firstMetric() {
        Measure metric = study.metrics().get(0);
        Lead lead = lead(result -> result.metrics().get(0), metric.better());
        if (isAboutRate(metric)
                || lead.points() == 0
                || lead.leaders().size() == study.allocators().size()) {
            return "";
        }
        return " " + Caption.of(metric).name() + " is "
                + (metric.better() == Metric.Better.LOWER ? "lowest" : "highest") + " for " + names(lead) + where(lead)
                + ".";
    }

    private static boolean isAboutRate(Measure metric) {
        return Charts.isRate(metric) || Charts.isBound(metric) || Charts.isGap(metric);
    }

    private String headline() {
        Lead lead = lead(AllocatorResult::rate, Metric.Better.HIGHER);
        if (lead.points() == 0) {
            return "No trial has given a rate, so there is nothing to compare.";
        }
        List<Integer> leaders = lead.leaders();
        String names = names(lead);
        String opening = study.allocators().size() == 1
                ? names + " has a mean rate of " + rates(0)
                : names + (leaders.size() == 1 ? " has" : " each have") + " the highest mean rate" + where(lead);
        int leader = leaders.get(0);
        StringJoiner standing = new StringJoiner(
                        ", and ",
                        leaders.size() == 1
                                ? " It is "
                                : " " + study.allocators().get(leader) + " is ",
                        ".")
                .setEmptyValue("");
        if (leader != study.baseline()) {
            standing.add(versusBaseline(leader).against(baseline()));
        }
        if (!versusBound(leader).isEmpty()) {
            standing.add(versusBound(leader).belowBound());
        }
        return opening + "." + standing
                + (failed(leader) == 0
                        ? ""
                        : " That leaves out its " + Digits.count(failed(leader), "failed trial") + ".");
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
            statement("Rate", rates(allocator), List.of("the baseline"));
        } else {
            Comparison comparison = versusBaseline(allocator);
            statement("Rate", comparison.against(baseline()), comparison.extremes());
        }
        Comparison bound = versusBound(allocator);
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
        Comparison comparison = new Comparison(
                summary,
                allocator,
                result -> result.metricsVersusBaseline().get(index),
                !metric.share(),
                metric.unit());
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

    private String rates(int allocator) {
        double[] means = estimates(allocator)
                .filter(Estimate::hasMean)
                .mapToDouble(Estimate::mean)
                .sorted()
                .toArray();
        Table.Cell only = Table.Cell.of(summary.at(0, allocator).rate(), false);
        String range = study.points().size() == 1
                ? (only.value() + " " + only.interval()).strip()
                : Stream.of(means[0], means[means.length - 1])
                        .map(mean -> Numerals.significant(mean, 3))
                        .distinct()
                        .collect(Collectors.joining(" to "));
        return range + " " + Caption.RATE.unit();
    }

    private Comparison versusBaseline(int allocator) {
        return new Comparison(summary, allocator, AllocatorResult::rateVersusBaseline, true, Caption.RATE.unit());
    }

    private Comparison versusBound(int allocator) {
        return new Comparison(summary, allocator, AllocatorResult::rateVersusBound, true, Caption.RATE.unit());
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
