package org.relaylab.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Metric;
import org.relaylab.core.statistics.Estimate;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.Ranking;
import org.relaylab.core.summary.Summary;
import org.relaylab.core.text.Digits;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Numerals;

/** The report's first sentences: who is best by the first metric. A lead that may be noise is called a tie. */
final class Headline {
    private static final int MOST_OUTCOMES = 3;

    private final Summary summary;
    private final Study study;
    private final Ranking ranking;
    /** Empty where the rate decides. */
    private final Optional<Measure> metric;

    private final boolean share;
    private final boolean lowerIsBetter;

    /** The allocators that share the first place, and at how many points just these do. */
    private record Outcome(List<Integer> best, long points) {}

    Headline(Summary summary) {
        this.summary = summary;
        study = summary.study();
        ranking = summary.ranking();
        metric = ranking.metric().stream().mapToObj(study.metrics()::get).findFirst();
        share = metric.filter(Measure::share).isPresent();
        lowerIsBetter = metric.filter(measure -> measure.better() == Metric.Better.LOWER)
                .isPresent();
    }

    String text() {
        if (ranking.leads().isEmpty()) {
            return "No trial has given a rate, so there is nothing to compare.";
        }
        if (study.allocators().size() == 1) {
            String unit = metric.map(Measure::unit).orElse(Caption.RATE.unit());
            return "The " + quantity() + " of " + name(0) + " is "
                    + means(estimates(0).toList(), share, unit) + "." + standing(0);
        }
        if (allocators().boxed().flatMap(this::estimates).allMatch(estimate -> estimate.trials() < 2)) {
            return "One trial gives no interval, so no allocator can be called best. Run more trials to compare them.";
        }
        List<Outcome> outcomes = outcomes();
        Outcome first = outcomes.get(0);
        StringJoiner text = new StringJoiner(" ");
        text.add(sentence(first)
                + (first.best().size() == 1 ? standing(first.best().get(0)) : ""));
        outcomes.stream().limit(MOST_OUTCOMES).skip(1).map(this::sentence).forEach(text::add);
        long others =
                outcomes.stream().skip(MOST_OUTCOMES).mapToLong(Outcome::points).sum();
        return text + (others == 0 ? "" : " The order is different at " + Digits.count(others, "more point") + ".");
    }

    /** Returns the commonest outcome first. Points at which all are tied say the least, and come last. */
    private List<Outcome> outcomes() {
        Map<List<Integer>, Long> points = ranking.leads().stream()
                .collect(Collectors.groupingBy(this::best, LinkedHashMap::new, Collectors.counting()));
        return points.entrySet().stream()
                .map(entry -> new Outcome(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(this::tiesAll).thenComparing(outcome -> -outcome.points()))
                .toList();
    }

    /** Returns the leader, and each allocator with a value that it does not clearly beat. */
    private List<Integer> best(Ranking.Lead lead) {
        return allocators()
                .filter(a -> ranking.estimate(summary.at(lead.point(), a)).hasMean())
                .filter(a -> {
                    Change change = Change.of(lead.over().get(a), !share);
                    return !(lowerIsBetter ? change.high() < 0 : change.low() > 0);
                })
                .boxed()
                .toList();
    }

    private boolean tiesAll(Outcome outcome) {
        return outcome.best().size() == study.allocators().size();
    }

    private String sentence(Outcome outcome) {
        String place =
                "the " + (lowerIsBetter ? "lowest " : "highest ") + quantity() + Points.where(study, outcome.points());
        List<String> names = outcome.best().stream().map(this::name).toList();
        int last = names.size() - 1;
        if (last == 0) {
            return names.get(0) + " has " + place + ".";
        }
        String who = tiesAll(outcome) && last > 1
                ? "All allocators"
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
        return who + " are tied for " + place + ": these trials show no clear lead.";
    }

    /** Returns the sentences on an allocator against the baseline and the bound, each with a space before it. */
    private String standing(int allocator) {
        StringBuilder text = new StringBuilder();
        if (allocator != study.baseline()) {
            Comparison comparison = ranking.metric().isPresent()
                    ? Comparison.withBaseline(
                            summary, allocator, ranking.metric().getAsInt())
                    : Comparison.withBaseline(summary, allocator);
            text.append(" It is ")
                    .append(comparison.against(name(study.baseline())))
                    .append('.');
        }
        Comparison bound = Comparison.withBound(summary, allocator);
        if (metric.isEmpty() && !bound.isEmpty()) {
            text.append(" It is ").append(bound.belowBound()).append('.');
        }
        long failed = estimates(allocator).mapToLong(Estimate::failed).sum();
        return text + (failed == 0 ? "" : " That leaves out its " + Digits.count(failed, "failed trial") + ".");
    }

    /** Returns the one mean with its interval or, over a sweep, the range of the means. */
    static String means(List<Estimate> estimates, boolean share, String unit) {
        double[] means = estimates.stream()
                .filter(Estimate::hasMean)
                .mapToDouble(Estimate::mean)
                .sorted()
                .toArray();
        Table.Cell only = Table.Cell.of(estimates.get(0), share);
        String range = estimates.size() == 1
                ? (only.value() + " " + only.interval()).strip()
                : Stream.of(means[0], means[means.length - 1])
                        .map(mean -> Numerals.significant(mean, 3))
                        .distinct()
                        .collect(Collectors.joining(" to "));
        return (range + " " + unit).strip();
    }

    /** A metric goes by its label, which is the user's own word for it. */
    private String quantity() {
        return (share ? "" : "mean ") + metric.map(Measure::label).orElse("rate");
    }

    private Stream<Estimate> estimates(int allocator) {
        return summary.results().stream().map(point -> ranking.estimate(point.get(allocator)));
    }

    private String name(int allocator) {
        return study.allocators().get(allocator);
    }

    private IntStream allocators() {
        return IntStream.range(0, study.allocators().size());
    }
}
