package org.relaylab.core.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.core.statistics.Tally;
import org.relaylab.core.store.Block;
import org.relaylab.core.store.TrialStore;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Plan;
import org.relaylab.core.study.Trials;

/** Decides how many trials a sweep point has, from its stored values alone. */
public final class StoppingRule {
    private final List<Measure> metrics;
    private final Plan.Point point;
    private final TrialStore store;
    private final List<List<Tally>> tallies;
    private long tallied;
    private long target;
    private boolean gap;

    /** Starts at the point's least number of trials. */
    public StoppingRule(Plan plan, int point, TrialStore store) {
        this.metrics = plan.study().metrics();
        this.point = plan.points().get(point);
        this.store = store;
        this.tallies = this.point.logs().stream()
                .map(log -> metrics.stream()
                        .map(metric -> new Tally(metric.domain()))
                        .toList())
                .toList();
        this.target = this.point.trials().min();
    }

    /** Returns how many trials count at a point: where it stopped, or where it would go on. */
    public static long trials(Plan plan, int point, TrialStore store) {
        StoppingRule rule = new StoppingRule(plan, point, store);
        while (rule.raiseTarget()) {
            // Each step reads on from the last.
        }
        return rule.target();
    }

    /** Returns whether a point has all the trials that it may have, and is still not precise. */
    public static boolean ranIntoMax(Plan plan, int point, Summary summary) {
        Trials rule = plan.points().get(point).trials();
        List<Measure> metrics = plan.study().metrics();
        List<AllocatorResult> results = summary.results().get(point);
        return rule.stopsAtPrecision()
                && results.stream().noneMatch(AllocatorResult::isPartial)
                && results.stream()
                        .anyMatch(result -> IntStream.range(0, metrics.size())
                                .anyMatch(m -> !rule.accepts(
                                        metrics.get(m), result.metrics().get(m))));
    }

    /** Returns how many trials are wanted so far. */
    public long target() {
        return target;
    }

    /** Raises the target if all its trials are stored and are not yet precise. Returns whether it did. */
    public boolean raiseTarget() {
        if (target == point.trials().max()) {
            return false;
        }
        store.forEach(point, tallied, target, this::tally);
        tallied = target;
        if (gap || isPrecise()) {
            return false;
        }
        target = point.trials().after(target);
        return true;
    }

    private void tally(List<Block> blocks) {
        for (int a = 0; a < blocks.size(); a++) {
            Block block = blocks.get(a);
            gap |= IntStream.range(0, block.trials()).anyMatch(block::isMissing);
            for (int m = 0; m < metrics.size(); m++) {
                AllocatorTally.add(
                        block.metric(m), block.trials(), tallies.get(a).get(m));
            }
        }
    }

    private boolean isPrecise() {
        return tallies.stream()
                .allMatch(allocator -> IntStream.range(0, metrics.size())
                        .allMatch(m -> point.trials()
                                .accepts(metrics.get(m), allocator.get(m).estimate())));
    }
}
