package org.relaylab.core.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.core.store.Block;
import org.relaylab.core.store.Column;
import org.relaylab.core.store.TrialStore;
import org.relaylab.core.study.Plan;
import org.relaylab.core.study.Study;

/** Reads all stored trials once, in trial order, and sums them up. */
public final class Summariser {
    private Summariser() {}

    /** Summarises what is stored of a plan. */
    public static Summary summarise(Plan plan, TrialStore store) {
        Study study = plan.study();
        List<FailureTally> failures = IntStream.range(0, study.allocators().size())
                .mapToObj(FailureTally::new)
                .toList();
        List<List<AllocatorResult>> results = IntStream.range(0, plan.points().size())
                .mapToObj(point -> point(plan, point, store, failures))
                .toList();
        return new Summary(
                study, results, failures.stream().flatMap(FailureTally::counts).toList());
    }

    private static List<AllocatorResult> point(Plan plan, int index, TrialStore store, List<FailureTally> failures) {
        Study study = plan.study();
        Plan.Point point = plan.points().get(index);
        long trials = StoppingRule.trials(plan, index, store);
        List<AllocatorTally> tallies = study.allocators().stream()
                .map(label -> new AllocatorTally(study.metrics(), trials))
                .toList();
        store.forEach(point, 0, trials, blocks -> {
            for (int a = 0; a < blocks.size(); a++) {
                tallies.get(a)
                        .add(
                                blocks.get(a),
                                blocks.get(study.baseline()),
                                bounds(point, blocks, point.protocols().get(a)));
                failures.get(a).add(index, blocks.get(a), study.metrics().size());
            }
        });
        // Thousands of points would fill the heap with distributions that nobody draws.
        int quantiles = Math.max(10, Math.min(200, 40_000 / plan.points().size()));
        return tallies.stream().map(tally -> tally.result(quantiles)).toList();
    }

    private static List<Column> bounds(Plan.Point point, List<Block> blocks, int protocol) {
        return IntStream.range(0, blocks.size())
                .filter(a -> point.protocols().get(a) == protocol)
                .mapToObj(a -> blocks.get(a).bound())
                .toList();
    }
}
