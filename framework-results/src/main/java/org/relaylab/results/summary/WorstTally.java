package org.relaylab.results.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.study.Study;

/** Keeps one allocator's worst trials at one point. */
final class WorstTally {
    private static final int KEPT = 5;
    private static final int NOBODY = -1;

    private final Goal goal;
    private final int allocator;
    private final int[] rivals;
    private final Comparator<WorstTrial> worstFirst;
    private final List<WorstTrial> worst = new ArrayList<>();

    WorstTally(Study study, Goal goal, int allocator) {
        this.goal = goal;
        this.allocator = allocator;
        rivals = allocator == study.baseline()
                ? IntStream.range(0, study.allocators().size())
                        .filter(other -> other != allocator)
                        .toArray()
                : new int[] {study.baseline()};
        worstFirst = Comparator.comparingDouble(trial -> trial.lead(goal));
    }

    /** Adds the next trials, from each allocator's values of the objective. */
    void add(Block block, List<Column> values) {
        Column own = values.get(allocator);
        for (int offset = 0; offset < block.trials(); offset++) {
            int rival = bestRival(values, offset);
            if (own.isSettled(offset) && rival != NOBODY) {
                keepIfWorst(new WorstTrial(
                        block.first() + offset,
                        own.value(offset),
                        rival,
                        values.get(rival).value(offset)));
            }
        }
    }

    private int bestRival(List<Column> values, int offset) {
        int best = NOBODY;
        for (int rival : rivals) {
            Column column = values.get(rival);
            if (column.state(offset) == Column.State.VALUE
                    && (best == NOBODY
                            || goal.lead(column.value(offset), values.get(best).value(offset)) > 0)) {
                best = rival;
            }
        }
        return best;
    }

    private void keepIfWorst(WorstTrial candidate) {
        if (worst.size() < KEPT || worstFirst.compare(candidate, worst.get(KEPT - 1)) < 0) {
            worst.add(candidate);
            worst.sort(worstFirst);
            worst.subList(Math.min(KEPT, worst.size()), worst.size()).clear();
        }
    }

    /** Returns them, the worst first. */
    List<WorstTrial> trials() {
        return List.copyOf(worst);
    }
}
