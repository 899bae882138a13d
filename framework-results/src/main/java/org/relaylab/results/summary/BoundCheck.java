package org.relaylab.results.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relaylab.model.trial.Referee;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.FalseBound.Source;

/**
 * Checks each bound against every rate, or every value of the objective, of its trial under the same problem. It reads
 * stored trials, so it does not matter which run or shard computed them.
 */
public final class BoundCheck {
    private record Claimant(Source source, int index, String protocol) {}

    /** What each allocator reached in the trials from {@code first} on: its rates, or its values of the objective. */
    private record Witnesses(Goal goal, int point, long first, List<Column> columns) {
        double of(int allocator, int offset) {
            return columns.get(allocator).value(offset);
        }
    }

    private final Plan plan;
    private final Map<Claimant, FalseBound> found = new LinkedHashMap<>();

    BoundCheck(Plan plan) {
        this.plan = plan;
    }

    /** Checks some trials of one point alone, given as a block for each allocator, and erases the false bounds in them. */
    public static List<FalseBound> eraseFalseBounds(Plan plan, int point, List<Block> blocks) {
        BoundCheck check = new BoundCheck(plan);
        check.add(point, blocks);
        erase(check.found(), plan, point, blocks);
        return check.found();
    }

    /** Checks the next trials of a point, given as a block for each allocator. */
    void add(int point, List<Block> blocks) {
        Goal goal = Goal.of(plan.points().get(point));
        long first = blocks.get(0).first();
        plan.points().get(point).addedForms().forEach((allocator, form) -> {
            if (form.refuted()) {
                found.putIfAbsent(
                        claimant(Source.ALLOCATOR, allocator, point, allocator),
                        FalseBound.ofRefuted(form.protocol(), point, allocator));
            }
        });
        Witnesses rates = new Witnesses(
                Goal.RATE, point, first, blocks.stream().map(Block::rate).toList());
        Witnesses values = new Witnesses(
                goal, point, first, blocks.stream().map(Blocks::value).toList());
        for (int a = 0; a < blocks.size(); a++) {
            Block block = blocks.get(a);
            int[] rivals = withSameProblem(plan.points().get(point), a);
            Claimant claimant = claimant(Source.ALLOCATOR, a, point, a);
            for (int offset = 0; offset < block.trials(); offset++) {
                if (!refutes(rates, rivals, claimant, block.bound().value(offset), offset)) {
                    refutes(values, rivals, claimant, block.valueBound().value(offset), offset);
                }
            }
        }
        for (int m : metrics(plan.study(), Measure.Kind.GAP)) {
            checkGap(m, blocks, values);
        }
    }

    /** Returns who is to blame if a source's bound on an allocator's problem is false. */
    private Claimant claimant(Source source, int index, int point, int allocator) {
        Plan.AddedForm form = plan.points().get(point).addedForms().get(allocator);
        return form == null ? new Claimant(source, index, "") : new Claimant(Source.PROTOCOL, 0, form.protocol());
    }

    /** Each allocator's gap is measured from its own problem's bound, and is negative if its value passes that. */
    private void checkGap(int metric, List<Block> blocks, Witnesses values) {

        for (int offset = 0; offset < blocks.get(0).trials(); offset++) {
            for (int a = 0; a < blocks.size(); a++) {
                double gap = blocks.get(a).metric(metric).value(offset);
                if (gap < 0
                        && refutes(
                                values,
                                new int[] {a},
                                claimant(Source.GAP, metric, values.point(), a),
                                boundAt(gap, values.of(a, offset), values.goal()),
                                offset)) {
                    break;
                }
            }
        }
    }

    /** Returns the bound behind a negative gap, which is a share of the larger of the value and the bound. */
    private static double boundAt(double gap, double value, Goal goal) {
        if (goal.sign() * value > 0) {
            return value * (1 + gap);
        }
        // Beside a value of 0, the gap is −1 whatever the bound is.
        return gap > -1 ? value / (1 + gap) : goal.sign() * Double.NEGATIVE_INFINITY;
    }

    /** Returns whether any of these allocators passes a bound, and notes the first that does. */
    private boolean refutes(Witnesses witnesses, int[] allocators, Claimant claimant, double bound, int offset) {
        for (int a = 0; !Double.isNaN(bound) && a < allocators.length; a++) {
            double value = witnesses.of(allocators[a], offset);
            if (Referee.passes(value, bound, witnesses.goal().better())) {
                found.merge(
                        claimant,
                        new FalseBound(
                                claimant.source(),
                                claimant.index(),
                                claimant.protocol(),
                                1,
                                witnesses.point(),
                                witnesses.first() + offset,
                                allocators[a],
                                witnesses.goal(),
                                value,
                                bound),
                        (earlier, next) -> earlier.count() == 0 ? next : earlier.onceMore());
                return true;
            }
        }
        return false;
    }

    /** Returns each source of a false bound once. */
    List<FalseBound> found() {
        return List.copyOf(found.values());
    }

    /** Takes out of blocks every value that rests on these sources. A source that was wrong once is believed nowhere. */
    static void erase(List<FalseBound> falseBounds, Plan plan, int point, List<Block> blocks) {
        for (FalseBound falseBound : falseBounds) {
            switch (falseBound.source()) {
                case GAP -> blocks.forEach(block -> erase(block.metric(falseBound.index()), block.trials()));
                case ALLOCATOR -> eraseBounds(blocks.get(falseBound.index()), plan.study());
                case PROTOCOL ->
                    plan.points().get(point).addedForms().forEach((allocator, form) -> {
                        if (form.protocol().equals(falseBound.protocol())) {
                            eraseBounds(blocks.get(allocator), plan.study());
                            eraseMetrics(blocks.get(allocator), plan.study(), Measure.Kind.GAP);
                        }
                    });
            }
        }
    }

    private static void eraseBounds(Block block, Study study) {
        erase(block.bound(), block.trials());
        erase(block.valueBound(), block.trials());
        eraseMetrics(block, study, Measure.Kind.BOUND);
    }

    private static void eraseMetrics(Block block, Study study, Measure.Kind kind) {
        for (int m : metrics(study, kind)) {
            erase(block.metric(m), block.trials());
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
