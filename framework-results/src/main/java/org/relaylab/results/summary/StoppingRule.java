package org.relaylab.results.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.results.statistics.Domain;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.statistics.Tally;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Trials;

/** Decides how many trials a sweep point has, from its stored values alone. */
public final class StoppingRule {
    private final List<Measure> metrics;
    private final Plan.Point point;
    private final TrialStore store;
    private final List<List<Tally>> tallies;
    private final List<Tally> values;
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
        this.values =
                this.point.logs().stream().map(log -> new Tally(Domain.NUMBERS)).toList();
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
                && results.stream().anyMatch(result -> !isPrecise(rule, metrics, result.metrics(), result.value()));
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
                Blocks.add(block, block.metric(m), tallies.get(a).get(m));
            }
            Blocks.add(block, Blocks.value(block), values.get(a));
        }
    }

    private boolean isPrecise() {
        return IntStream.range(0, tallies.size())
                .allMatch(a -> isPrecise(
                        point.trials(),
                        metrics,
                        tallies.get(a).stream().map(Tally::estimate).toList(),
                        values.get(a).estimate()));
    }

    /** A metric that gives no value is ignored. But while every trial is unmet, its values may be still to come. */
    private static boolean isPrecise(Trials rule, List<Measure> metrics, List<Estimate> estimates, Estimate value) {
        return IntStream.range(0, metrics.size())
                .allMatch(m -> rule.accepts(metrics.get(m), estimates.get(m))
                        && (value.hasMean() || estimates.get(m).unmet() == 0));
    }
}
