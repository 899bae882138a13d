package org.relaylab.core.summary;

import java.util.List;
import org.relaylab.core.study.Study;

/**
 * Everything that tables, figures and the report show.
 *
 * @param results [point][allocator]
 * @param failures each distinct cause once
 * @param falseBounds the sources of bounds that a rate has passed; the results hold none of their bounds
 */
public record Summary(
        Study study,
        List<List<AllocatorResult>> results,
        Ranking ranking,
        List<FailureCount> failures,
        List<FalseBound> falseBounds) {
    /** Returns one allocator's results at one point. */
    public AllocatorResult at(int point, int allocator) {
        return results.get(point).get(allocator);
    }

    /** Returns whether trials are still to be computed: after an interruption, or in a shard. */
    public boolean isPartial() {
        return results.stream().flatMap(List::stream).anyMatch(AllocatorResult::isPartial);
    }
}
