package org.relaylab.results.summary;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;

/** The stored trials as every table and export sees them: as many as count, and without false bounds. */
final class CheckedTrials {
    private final Plan plan;
    private final TrialStore store;
    private final long[] counts;
    private final List<FalseBound> falseBounds;

    /** Reads all trials once, since a bound that is false at the last point must not be used at the first. */
    CheckedTrials(Plan plan, TrialStore store) {
        this.plan = plan;
        this.store = store;
        counts = IntStream.range(0, plan.points().size())
                .mapToLong(point -> StoppingRule.trials(plan, point, store))
                .toArray();
        BoundCheck check = new BoundCheck(plan);
        for (int index = 0; index < counts.length; index++) {
            int point = index;
            store.forEach(plan.points().get(point), 0, counts[point], blocks -> check.add(point, blocks));
        }
        falseBounds = check.found();
    }

    /** Returns how many trials count at a point. */
    long count(int point) {
        return counts[point];
    }

    long column(int point, int metric) {
        return plan.points().get(point).columns().get(metric);
    }

    List<FalseBound> falseBounds() {
        return falseBounds;
    }

    /** Returns at most so many of a point's first trials, as a block for each allocator. */
    List<Block> first(int point, int most) {
        return store.read(plan.points().get(point), 0, (int) Math.min(most, counts[point]));
    }

    /** Passes a point's trials to a reader in order, as a block for each allocator at a time. */
    void forEach(int point, Consumer<List<Block>> reader) {
        store.forEach(plan.points().get(point), 0, counts[point], blocks -> {
            BoundCheck.erase(falseBounds, plan, point, blocks);
            reader.accept(blocks);
        });
    }
}
