package org.relaylab.results.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.relaylab.api.Metric;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;

/**
 * Who is best at each sweep point.
 *
 * @param metric the index of the metric that decides; empty for the objective
 * @param leads one for each point at which any allocator has a value
 */
public record Ranking(OptionalInt metric, List<Lead> leads) {
    /**
     * The first place at a point.
     *
     * @param leader the best allocator: by its mean or, where trials are left out, by its paired differences
     * @param best the leader and all that it does not clearly beat, in the experiment's order
     */
    public record Lead(int point, int leader, List<Integer> best) {}

    /** Compares a point's leader with each allocator, trial by trial. */
    public interface Pairing {
        /** Returns the leader's difference from each allocator, in a metric or else in the objective. */
        List<Difference> compare(int point, int leader, OptionalInt metric);
    }

    /**
     * Ranks by the experiment's objective if it names one, and else by the first metric. If that has no values, or is the
     * bound, which no allocator wins by, the rate decides.
     */
    public static Ranking of(Study study, Goal goal, List<List<AllocatorResult>> results, Pairing pairing) {
        Measure first = study.metrics().get(0);
        boolean byObjective = !goal.isRate()
                || first.kind() == Measure.Kind.RATE
                || first.kind() == Measure.Kind.BOUND
                || first.kind() == Measure.Kind.OBJECTIVE
                || results.stream()
                        .flatMap(List::stream)
                        .noneMatch(result -> result.metrics().get(0).hasMean());
        OptionalInt metric = byObjective ? OptionalInt.empty() : OptionalInt.of(0);
        int sign = (byObjective ? goal.better() : first.better()) == Metric.Better.HIGHER ? 1 : -1;
        List<Lead> leads = new ArrayList<>();
        for (int index = 0; index < results.size(); index++) {
            int point = index;
            List<Estimate> means = results.get(point).stream()
                    .map(result -> estimate(result, metric))
                    .toList();
            lead(point, means, sign, leader -> pairing.compare(point, leader, metric))
                    .ifPresent(leads::add);
        }
        return new Ranking(metric, List.copyOf(leads));
    }

    /** Returns an allocator's mean of what decides. */
    public Estimate estimate(AllocatorResult result) {
        return estimate(result, metric);
    }

    /** Returns an allocator's difference from the baseline in what decides. */
    public Difference versusBaseline(AllocatorResult result) {
        return metric.isPresent()
                ? result.metricsVersusBaseline().get(metric.getAsInt())
                : result.valueVersusBaseline();
    }

    private static Estimate estimate(AllocatorResult result, OptionalInt metric) {
        return metric.isPresent() ? result.metrics().get(metric.getAsInt()) : result.value();
    }

    /**
     * An allocator that meets the least rate on the easy networks alone has a flattering mean. So one that misses it clearly
     * more often than the surest is out. Of the others, one takes the lead only by being better where both have a value.
     *
     * @param compare gives an allocator's difference from each
     */
    private static Optional<Lead> lead(
            int point, List<Estimate> means, int sign, IntFunction<List<Difference>> compare) {
        List<Integer> candidates = IntStream.range(0, means.size())
                .filter(a -> means.get(a).hasMean())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(a -> means.get(a).unmet())
                        .thenComparingDouble(a -> -sign * means.get(a).mean()))
                .toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        int leader = candidates.get(0);
        List<Difference> ofSurest = compare.apply(leader);
        List<Integer> rivals = candidates.stream()
                .filter(a -> ofSurest.get(a).unmetSide() >= 0)
                .toList();
        List<Difference> ofLeader = ofSurest;
        for (int rival : rivals) {
            Estimate ahead = ofLeader.get(rival).estimate();
            if (ahead.leftOut() > 0 && sign * ahead.mean() < 0) {
                leader = rival;
                ofLeader = compare.apply(rival);
            }
        }
        List<Difference> ahead = ofLeader;
        return Optional.of(new Lead(
                point,
                leader,
                rivals.stream()
                        .filter(a -> ahead.get(a).side() != sign)
                        .sorted()
                        .toList()));
    }
}
