package org.relaylab.results.summary;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Domain;
import org.relaylab.results.statistics.PairedTally;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;

/** Sums up the stored trials, in trial order. */
public final class Summariser {
    private final Plan plan;
    private final Study study;
    private final Goal goal;
    private final CheckedTrials trials;
    private final List<FailureTally> failures;

    private Summariser(Plan plan, TrialStore store) {
        this.plan = plan;
        study = plan.study();
        goal = Goal.of(plan);
        trials = new CheckedTrials(plan, store);
        failures = IntStream.range(0, study.allocators().size())
                .mapToObj(FailureTally::new)
                .toList();
    }

    /** Summarises what is stored of a plan. */
    public static Summary summarise(Plan plan, TrialStore store) {
        return new Summariser(plan, store).summary();
    }

    private Summary summary() {
        List<List<AllocatorResult>> results =
                IntStream.range(0, plan.points().size()).mapToObj(this::point).toList();
        return new Summary(
                study,
                goal,
                results,
                Ranking.of(study, goal, results, this::leaderAgainstEach),
                failures.stream().flatMap(FailureTally::counts).toList(),
                trials.falseBounds(),
                new StoredDetails(study, trials));
    }

    private List<AllocatorResult> point(int point) {
        List<AllocatorTally> tallies = study.allocators().stream()
                .map(label -> new AllocatorTally(study.metrics(), goal, trials.count(point)))
                .toList();
        List<WorstTally> worst = IntStream.range(0, tallies.size())
                .mapToObj(a -> new WorstTally(study, goal, a))
                .toList();
        forEach(point, blocks -> {
            List<Column> values = blocks.stream().map(Blocks::value).toList();
            for (int a = 0; a < blocks.size(); a++) {
                worst.get(a).add(blocks.get(a), values);
                tallies.get(a).add(blocks.get(a), blocks.get(study.baseline()), bounds(point, a, blocks));
                failures.get(a).add(point, blocks.get(a), study.metrics().size());
            }
        });
        int quantiles = QuantileSample.countFor(plan.points().size());
        return IntStream.range(0, tallies.size())
                .mapToObj(a -> tallies.get(a).result(quantiles, worst.get(a).trials()))
                .toList();
    }

    private void forEach(int point, Consumer<List<Block>> reader) {
        boolean byRate = goal.isRate() && !Goal.of(plan.points().get(point)).isRate();
        trials.forEach(point, blocks -> {
            blocks.forEach(block -> Blocks.prepare(block, byRate));
            reader.accept(blocks);
        });
    }

    private List<Column> bounds(int point, int allocator, List<Block> blocks) {
        return Arrays.stream(BoundCheck.withSameProblem(plan.points().get(point), allocator))
                .mapToObj(a -> Blocks.valueBound(blocks.get(a)))
                .toList();
    }

    /** The leader is known only after the first pass, and a tally for every pair of allocators would cost more. */
    private List<Difference> leaderAgainstEach(int point, int leader, OptionalInt metric) {
        if (study.allocators().size() == 1) {
            return List.of(Difference.NONE);
        }
        Domain domain =
                metric.isPresent() ? study.metrics().get(metric.getAsInt()).domain() : Domain.NUMBERS;
        Function<Block, Column> column =
                block -> metric.isPresent() ? block.metric(metric.getAsInt()) : Blocks.value(block);
        List<PairedTally> tallies = study.allocators().stream()
                .map(label -> new PairedTally(domain))
                .toList();
        forEach(point, blocks -> {
            for (int a = 0; a < blocks.size(); a++) {
                Blocks.add(blocks.get(leader), blocks.get(a), column, tallies.get(a));
            }
        });
        return tallies.stream().map(PairedTally::difference).toList();
    }
}
