package org.relaylab.results.summary;

import java.util.List;
import org.relaylab.results.study.Study;

/**
 * Everything that tables, figures and the report show.
 *
 * @param results [point][allocator]
 * @param failures each distinct cause once
 * @param falseBounds the sources of bounds that a value has passed; the results hold none of their bounds
 * @param details reads the trials again, for the figures that need more than these results
 */
public record Summary(
        Study study,
        Goal goal,
        List<List<AllocatorResult>> results,
        Ranking ranking,
        List<FailureCount> failures,
        List<FalseBound> falseBounds,
        TrialDetails details) {
    /** Returns one allocator's results at one point. */
    public AllocatorResult at(int point, int allocator) {
        return results.get(point).get(allocator);
    }

    /** Returns in how many trials an allocator misses a least rate, over all points. */
    public long unmet(int allocator) {
        return results.stream().mapToLong(point -> point.get(allocator).unmet()).sum();
    }

    /** Returns whether any trial misses a least rate. */
    public boolean hasUnmet() {
        return results.stream().flatMap(List::stream).anyMatch(result -> result.unmet() > 0);
    }

    /** Returns whether a metric found any episode unstable. */
    public boolean hasUnstable() {
        return results.stream()
                .flatMap(List::stream)
                .flatMap(result -> result.metrics().stream())
                .anyMatch(estimate -> estimate.unstable() > 0);
    }

    /** Returns whether trials are still to be computed: after an interruption, or in a shard. */
    public boolean isPartial() {
        return results.stream().flatMap(List::stream).anyMatch(AllocatorResult::isPartial);
    }
}
