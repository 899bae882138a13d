package org.relaylab.core.summary;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.relaylab.api.Metric;
import org.relaylab.core.statistics.Difference;
import org.relaylab.core.statistics.Estimate;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Study;

/**
 * Who is best at each sweep point, and by how much.
 *
 * @param metric the index of the metric that decides; empty for the rate
 * @param leads one for each point at which any allocator has a value
 */
public record Ranking(OptionalInt metric, List<Lead> leads) {
    /**
     * The allocator with the best mean at a point.
     *
     * @param over for each allocator, the leader's paired difference from it
     */
    public record Lead(int point, int leader, List<Difference> over) {}

    /** Compares a point's leader with each allocator, trial by trial. */
    public interface Pairing {
        /** Returns the leader's difference from each allocator, in a metric or else in the rate. */
        List<Difference> compare(int point, int leader, OptionalInt metric);
    }

    /** Ranks by the first metric. If that has no values, or is the bound, which no allocator wins by, the rate decides. */
    public static Ranking of(Study study, List<List<AllocatorResult>> results, Pairing pairing) {
        Measure first = study.metrics().get(0);
        boolean byRate = first.kind() == Measure.Kind.RATE
                || first.kind() == Measure.Kind.BOUND
                || results.stream()
                        .flatMap(List::stream)
                        .noneMatch(result -> result.metrics().get(0).hasMean());
        OptionalInt metric = byRate ? OptionalInt.empty() : OptionalInt.of(0);
        Metric.Better better = byRate ? Metric.Better.HIGHER : first.better();
        List<Lead> leads = IntStream.range(0, results.size())
                .boxed()
                .flatMap(point -> leader(results.get(point), metric, better)
                        .map(leader -> new Lead(point, leader, pairing.compare(point, leader, metric)))
                        .stream())
                .toList();
        return new Ranking(metric, leads);
    }

    /** Returns an allocator's mean of what decides. */
    public Estimate estimate(AllocatorResult result) {
        return estimate(result, metric);
    }

    private static Estimate estimate(AllocatorResult result, OptionalInt metric) {
        return metric.isPresent() ? result.metrics().get(metric.getAsInt()) : result.rate();
    }

    private static Optional<Integer> leader(List<AllocatorResult> point, OptionalInt metric, Metric.Better better) {
        double sign = better == Metric.Better.HIGHER ? 1 : -1;
        return IntStream.range(0, point.size())
                .filter(a -> estimate(point.get(a), metric).hasMean())
                .boxed()
                .max(Comparator.comparingDouble(
                        a -> sign * estimate(point.get(a), metric).mean()));
    }
}
