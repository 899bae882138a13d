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
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.Ranking;
import org.relaylab.results.summary.Summary;
import org.relaylab.results.summary.TableUnit;

/** The report's first sentences: who is best by the objective or the first metric. A lead that may be noise is called a tie. */
final class Headline {
    private static final int MOST_OUTCOMES = 3;

    private final Summary summary;
    private final Study study;
    private final Goal goal;
    private final Ranking ranking;
    /** Empty where the objective decides. */
    private final Optional<Measure> metric;

    private final boolean share;
    private final boolean lowerIsBetter;

    /** The allocators that share the first place, and the points at which just these do. */
    private record Outcome(List<Integer> best, List<Integer> points) {}

    Headline(Summary summary) {
        this.summary = summary;
        study = summary.study();
        goal = summary.goal();
        ranking = summary.ranking();
        metric = ranking.metric().stream().mapToObj(study.metrics()::get).findFirst();
        share = metric.filter(Measure::share).isPresent();
        lowerIsBetter = metric.map(Measure::better).orElse(goal.better()) == Metric.Better.LOWER;
    }

    String text() {
        if (ranking.leads().isEmpty() && !study.sampling().hasRates()) {
            return "No outage could be estimated, so there is nothing to compare.";
        }
        if (ranking.leads().isEmpty()) {
            return (summary.hasUnmet() ? "No trial meets the least rate" : "No trial has given a rate")
                    + ", so there is nothing to compare.";
        }
        if (study.allocators().size() == 1) {
            TableUnit unit = metric.map(one -> Caption.of(one, summary))
                    .orElse(Caption.of(summary))
                    .shown();
            return "The " + quantity() + " of " + name(0) + " is "
                    + means(estimates(0).toList(), share, unit) + "." + standing(0)
                    + unmet(new Outcome(
                            List.of(0),
                            IntStream.range(0, study.points().size()).boxed().toList()));
        }
        if (allocators().boxed().flatMap(this::estimates).allMatch(estimate -> estimate.trials() < 2)) {
            return "One trial gives no interval, so no allocator can be called best. Run more trials to compare them.";
        }
        List<Outcome> outcomes = outcomes();
        Outcome first = outcomes.get(0);
        StringJoiner text = new StringJoiner(" ");
        text.add(sentence(first)
                + (first.best().size() == 1 ? standing(first.best().get(0)) : "")
                + unmet(first));
        outcomes.stream()
                .limit(MOST_OUTCOMES)
                .skip(1)
                .map(outcome -> sentence(outcome) + unmet(outcome))
                .forEach(text::add);
        long others = outcomes.stream()
                .skip(MOST_OUTCOMES)
                .mapToLong(outcome -> outcome.points().size())
                .sum();
        return text + (others == 0 ? "" : " The order is different at " + Digits.count(others, "more point") + ".");
    }

    /** Returns the commonest outcome first. Points at which all are tied say the least, and come last. */
    private List<Outcome> outcomes() {
        Map<List<Integer>, List<Integer>> points = ranking.leads().stream()
                .collect(Collectors.groupingBy(
                        Ranking.Lead::best,
                        LinkedHashMap::new,
                        Collectors.mapping(Ranking.Lead::point, Collectors.toList())));
        return points.entrySet().stream()
                .map(entry -> new Outcome(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(this::tiesAll)
                        .thenComparing(outcome -> -outcome.points().size()))
                .toList();
    }

    private boolean tiesAll(Outcome outcome) {
        return outcome.best().size() == study.allocators().size();
    }

    private String sentence(Outcome outcome) {
        String where = Points.where(study, outcome.points().size());
        boolean anyUnmet = allocators().anyMatch(a -> unmet(a, outcome) > 0);
        // With unmet trials, the best allocator need not have the best mean.
        String place = anyUnmet
                ? "the first place" + where + ", by meeting the least rate and then by " + quantity()
                : "the " + (lowerIsBetter ? "lowest " : "highest ") + quantity() + where;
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

    /** Says how often the winners and their rival are unmet, if any of them is. The sentence has a space before it. */
    private String unmet(Outcome outcome) {
        List<Integer> named = Stream.concat(
                        outcome.best().stream(), Stream.of(rival(outcome.best().get(0))))
                .distinct()
                .toList();
        if (named.stream().allMatch(a -> unmet(a, outcome) == 0)) {
            return "";
        }
        return " The least rate is missed"
                + (outcome.points().size() < study.points().size() ? " there" : "")
                + named.stream()
                        .map(a -> " by " + name(a) + " in " + Digits.count(unmet(a, outcome)) + " of "
                                + Digits.count(
                                        outcome.points().stream()
                                                .mapToLong(point ->
                                                        summary.at(point, a).tried())
                                                .sum(),
                                        "trial"))
                        .collect(Collectors.joining(",", "", "."));
    }

    /** Returns whom a winner is compared with: the baseline or, if that is the winner, the best of the others on average. */
    private int rival(int winner) {
        if (winner != study.baseline()) {
            return study.baseline();
        }
        return allocators()
                .filter(a -> a != winner)
                .boxed()
                .max(Comparator.comparingDouble(a -> summary.results().stream()
                        .map(point -> ranking.versusBaseline(point.get(a)).estimate())
                        .filter(Estimate::hasMean)
                        .mapToDouble(ahead -> lowerIsBetter ? -ahead.mean() : ahead.mean())
                        .average()
                        .orElse(Double.NEGATIVE_INFINITY)))
                .orElse(winner);
    }

    /** Returns how many of an allocator's trials at an outcome's points are left out of what decides. */
    private long unmet(int allocator, Outcome outcome) {
        return outcome.points().stream()
                .mapToLong(
                        point -> ranking.estimate(summary.at(point, allocator)).unmet())
                .sum();
    }

    /** Returns the sentences on a winner against the bound and its rival, each with a space before it. */
    private String standing(int winner) {
        Comparison bound = Comparison.withBound(summary, winner);
        String fromBound = metric.isEmpty() && !bound.isEmpty() ? " It is " + bound.fromBound() + "." : "";
        int rival = rival(winner);
        if (rival == winner) {
            return fromBound;
        }
        return winner == study.baseline()
                ? fromBound + " Its closest rival, " + name(rival) + ", is "
                        + Comparison.deciding(summary, rival).verdict(name(winner)) + "."
                : " It is " + Comparison.deciding(summary, winner).verdict(name(rival)) + "." + fromBound;
    }

    /** Returns the one mean with its interval or, over a sweep, the range of the means. */
    static String means(List<Estimate> stored, boolean share, TableUnit unit) {
        List<Estimate> estimates = stored.stream().map(unit::convert).toList();
        double[] means = estimates.stream()
                .filter(Estimate::hasMean)
                .mapToDouble(Estimate::mean)
                .sorted()
                .toArray();
        Table.Cell only = Table.Cell.of(stored.get(0), share, unit);
        String range = estimates.size() == 1
                ? (only.value() + " " + only.interval()).strip()
                : Stream.of(means[0], means[means.length - 1])
                        .map(mean -> Numerals.significant(mean, 3))
                        .distinct()
                        .collect(Collectors.joining(" to "));
        return (range + " " + unit.name()).strip() + Comparison.leftOut(stored);
    }

    /** A metric goes by its label, which is the user's own word for it. */
    String quantity() {
        String name = metric.map(Measure::label).orElse(Caption.of(goal).inSentence());
        return share || name.contains("mean") ? name : "mean " + name;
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
