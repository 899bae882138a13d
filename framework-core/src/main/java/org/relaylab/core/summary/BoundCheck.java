package org.relaylab.core.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relaylab.core.store.Block;
import org.relaylab.core.store.Column;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Plan;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.FalseBound.Source;
import org.relaylab.core.trial.Referee;

/**
 * Checks each bound against every rate of its trial under the same problem. It reads stored trials, so it does not
 * matter which run or shard computed them.
 */
public final class BoundCheck {
    private record Claimant(Source source, int index) {}

    private final Plan plan;
    private final Map<Claimant, FalseBound> found = new LinkedHashMap<>();

    BoundCheck(Plan plan) {
        this.plan = plan;
    }

    /** Checks some trials of one point alone, given as a block for each allocator, and erases the false bounds in them. */
    public static List<FalseBound> eraseFalseBounds(Plan plan, int point, List<Block> blocks) {
        BoundCheck check = new BoundCheck(plan);
        check.add(point, blocks);
        erase(check.found(), plan.study(), blocks);
        return check.found();
    }

    /** Checks the next trials of a point, given as a block for each allocator. */
    void add(int point, List<Block> blocks) {
        for (int a = 0; a < blocks.size(); a++) {
            checkAllocator(point, a, blocks);
        }
        for (int m : metrics(plan.study(), Measure.Kind.GAP)) {
            checkGap(point, m, blocks);
        }
    }

    private void checkAllocator(int point, int allocator, List<Block> blocks) {
        int[] rivals = withSameProblem(plan.points().get(point), allocator);
        Claimant claimant = new Claimant(Source.ALLOCATOR, allocator);
        Column bounds = blocks.get(allocator).bound();
        for (int offset = 0; offset < blocks.get(0).trials(); offset++) {
            double bound = bounds.value(offset);
            for (int r = 0; !Double.isNaN(bound) && r < rivals.length; r++) {
                if (refutes(claimant, bound, point, rivals[r], blocks, offset)) {
                    break;
                }
            }
        }
    }

    /** Each allocator's gap is measured from its own problem's bound. A negative gap is (bound − rate) / rate. */
    private void checkGap(int point, int metric, List<Block> blocks) {
        Claimant claimant = new Claimant(Source.GAP, metric);
        for (int offset = 0; offset < blocks.get(0).trials(); offset++) {
            for (int a = 0; a < blocks.size(); a++) {
                double gap = blocks.get(a).metric(metric).value(offset);
                if (gap < 0
                        && refutes(
                                claimant, blocks.get(a).rate().value(offset) * (1 + gap), point, a, blocks, offset)) {
                    break;
                }
            }
        }
    }

    /** Returns whether an allocator's rate passes a bound, and notes it if so. */
    private boolean refutes(Claimant claimant, double bound, int point, int witness, List<Block> blocks, int offset) {
        double rate = blocks.get(witness).rate().value(offset);
        if (!Referee.exceeds(rate, bound)) {
            return false;
        }
        long trial = blocks.get(witness).first() + offset;
        found.merge(
                claimant,
                new FalseBound(claimant.source(), claimant.index(), 1, point, trial, witness, rate, bound),
                (first, next) -> first.onceMore());
        return true;
    }

    /** Returns each source of a false bound once. */
    List<FalseBound> found() {
        return List.copyOf(found.values());
    }

    /** Takes out of blocks every value that rests on these sources. A source that was wrong once is believed nowhere. */
    static void erase(List<FalseBound> falseBounds, Study study, List<Block> blocks) {
        for (FalseBound falseBound : falseBounds) {
            if (falseBound.source() == Source.GAP) {
                blocks.forEach(block -> erase(block.metric(falseBound.index()), block.trials()));
            } else {
                Block block = blocks.get(falseBound.index());
                erase(block.bound(), block.trials());
                for (int m : metrics(study, Measure.Kind.BOUND)) {
                    erase(block.metric(m), block.trials());
                }
            }
        }
    }

    private static void erase(Column column, int trials) {
        IntStream.range(0, trials).filter(column::isSettled).forEach(offset -> column.set(offset, Double.NaN));
    }

    /** Returns the allocators that solve the same problem as this one, which is among them. */
    static int[] withSameProblem(Plan.Point point, int allocator) {
        List<Integer> protocols = point.protocols();
        return IntStream.range(0, protocols.size())
                .filter(other -> protocols.get(other).equals(protocols.get(allocator)))
                .toArray();
    }

    private static int[] metrics(Study study, Measure.Kind kind) {
        return IntStream.range(0, study.metrics().size())
                .filter(m -> study.metrics().get(m).kind() == kind)
                .toArray();
    }
}
