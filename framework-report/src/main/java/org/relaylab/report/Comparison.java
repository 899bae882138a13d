package org.relaylab.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.AllocatorResult;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.LeftOut;
import org.relaylab.results.summary.Summary;

/** One allocator against the baseline or the bound, over all sweep points, in words. */
final class Comparison {
    private final Study study;
    private final Goal goal;
    private final String unit;
    /** The points where any trial gave both values, from the lowest change to the highest. */
    private final List<At> changes;

    /** The difference at every point. */
    private final List<Difference> differences;

    private record At(int point, Difference difference, Change change) {}

    /**
     * Compares.
     *
     * @param relative whether to speak in percent, which needs something other than 0 to compare with at every point
     * @param unit the unit to speak in otherwise
     */
    private Comparison(
            Summary summary,
            int allocator,
            Function<AllocatorResult, Difference> difference,
            boolean relative,
            String unit) {
        study = summary.study();
        goal = summary.goal();
        differences = summary.results().stream()
                .map(point -> difference.apply(point.get(allocator)))
                .toList();
        int[] points = IntStream.range(0, differences.size())
                .filter(point -> differences.get(point).estimate().hasMean())
                .toArray();
        boolean inPercent = relative
                && Arrays.stream(points).mapToObj(differences::get).allMatch(one -> one.hasPercent() || one.isNil());
        this.unit = inPercent || unit.isEmpty() ? "" : " " + unit;
        changes = Arrays.stream(points)
                .mapToObj(point -> new At(point, differences.get(point), Change.of(differences.get(point), inPercent)))
                .sorted(Comparator.comparingDouble(one -> one.change().mean()))
                .toList();
    }

    /** Compares an allocator with the baseline in what decides the ranking. */
    static Comparison deciding(Summary summary, int allocator) {
        OptionalInt metric = summary.ranking().metric();
        return metric.isPresent()
                ? withBaseline(summary, allocator, metric.getAsInt())
                : withBaseline(summary, allocator);
    }

    /** Compares an allocator's value of the objective with the baseline's. */
    static Comparison withBaseline(Summary summary, int allocator) {
        return new Comparison(
                summary,
                allocator,
                AllocatorResult::valueVersusBaseline,
                true,
                summary.goal().unit());
    }

    /** Compares an allocator's values of a metric with the baseline's. */
    static Comparison withBaseline(Summary summary, int allocator, int metric) {
        Measure measure = summary.study().metrics().get(metric);
        return new Comparison(
                summary,
                allocator,
                result -> result.metricsVersusBaseline().get(metric),
                !measure.share(),
                measure.unit());
    }

    /** Compares an allocator's value of the objective with the bound on it. */
    static Comparison withBound(Summary summary, int allocator) {
        return new Comparison(
                summary,
                allocator,
                AllocatorResult::valueVersusBound,
                true,
                summary.goal().unit());
    }

    boolean isEmpty() {
        return changes.isEmpty();
    }

    /** Returns words that go on from "it is". A clear difference in unmet trials comes first, since it outranks any mean. */
    String verdict(String other) {
        StringJoiner words = new StringJoiner(", and ", "", "; where both meet it, ").setEmptyValue("");
        for (int side : List.of(1, -1)) {
            long points =
                    differences.stream().filter(one -> one.unmetSide() == side).count();
            if (points > 0) {
                words.add((side > 0 ? "behind " : "ahead of ") + other + where(points)
                        + ", since it misses the least rate " + (side > 0 ? "more" : "less") + " often");
            }
        }
        return words + against(other);
    }

    /** Returns words that go on from "its rate is", such as "21.0% to 62.6% above X". They name exceptions. */
    String against(String other) {
        return sides(other) + leftOut();
    }

    private String sides(String other) {
        if (isEmpty()) {
            boolean isUnstable =
                    differences.stream().anyMatch(one -> one.estimate().unstable() > 0);
            return "not comparable with " + other
                    + (study.sampling().hasRates() && !isUnstable
                            ? ": no trial gave both values"
                            : ": no point has a mean of both");
        }
        List<At> above = those(one -> one.side() > 0);
        List<At> below = those(one -> one.side() < 0);
        int same = those(Difference::isNil).size();
        int unclear = changes.size() - above.size() - below.size() - same;
        if (same == changes.size()) {
            return "the same as " + other + where(same);
        }
        if (those(one -> one.estimate().hasInterval()).isEmpty()) {
            return "not yet comparable with " + other + ": one trial gives no interval";
        }
        if (above.isEmpty() && below.isEmpty()) {
            return "too close to " + other + " for these trials to tell" + where(changes.size());
        }
        StringJoiner words = new StringJoiner(", and ");
        if (!above.isEmpty()) {
            words.add(sizes(above) + " above " + other + where(above.size()));
        }
        if (!below.isEmpty()) {
            words.add(sizes(below) + " below " + (above.isEmpty() ? other : "it") + where(below.size()));
        }
        return words
                + (same == 0 ? "" : "; the same at " + Digits.count(same))
                + (unclear == 0 ? "" : "; too close to tell at " + Digits.count(unclear));
    }

    /** Returns how far from the bound it is, such as "0.012% to 0.11% below the upper bound". */
    String fromBound() {
        return (isNil() ? "at" : sizes(changes) + " " + goal.worseSide()) + " the " + goal.boundName()
                + where(changes.size()) + leftOut();
    }

    private String leftOut() {
        return leftOut(differences.stream().map(Difference::estimate).toList());
    }

    /** Returns words such as " (left out: 2 failed)" for what these means do not cover, or nothing. */
    static String leftOut(List<Estimate> means) {
        String counts = LeftOut.of(means);
        return counts.isEmpty() ? "" : " (left out: " + counts + ")";
    }

    private boolean isNil() {
        return those(Difference::isNil).size() == changes.size();
    }

    private List<At> those(Predicate<Difference> test) {
        return changes.stream().filter(at -> test.test(at.difference())).toList();
    }

    /** Returns the change with its interval: at the one point, or at its extremes, the smaller first as in the words. */
    List<String> extremes() {
        if (isNil()) {
            return List.of();
        }
        if (changes.size() == 1) {
            return List.of(detail(changes.get(0)));
        }
        At lowest = changes.get(0);
        At highest = changes.get(changes.size() - 1);
        boolean allBelow = highest.change().mean() <= 0;
        return List.of("from " + detail(allBelow ? highest : lowest), "to " + detail(allBelow ? lowest : highest));
    }

    private String detail(At at) {
        String change = at.difference().isNil()
                ? "no difference"
                : (at.change().signed() + " " + at.change().interval()).strip() + unit;
        return change + (study.points().size() == 1 ? "" : " at " + Points.brief(study, at.point()));
    }

    private String sizes(List<At> some) {
        Comparator<Change> bySize = Comparator.comparingDouble(change -> Math.abs(change.mean()));
        String least = some.stream().map(At::change).min(bySize).orElseThrow().size();
        String most = some.stream().map(At::change).max(bySize).orElseThrow().size();
        return (least.equals(most) ? least : least + " to " + most) + unit;
    }

    private String where(long points) {
        return points == study.points().size() ? "" : Points.where(study, points);
    }
}
