package org.relaylab.core.run;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.StoredTrial;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;

/** The trials that the store lacks within some ranges, handed out in order. */
final class Backlog implements Work {
    /** How many trials a job may have where nothing is known of their cost. */
    private static final int FIRST_JOB = 4;

    private final Plan plan;
    private final TrialStore store;
    private final Reuse reuse;
    private final Results results;

    /** Gives {@link Batching#jobSize} of a point and an allocator. */
    private final IntBinaryOperator jobSizes;

    private final Deque<Range> ranges = new ArrayDeque<>();
    /** Sweep points often share an allocator's trials, as when another allocator's option is swept. */
    private final Set<List<Object>> claimed = new HashSet<>();

    /** The trials that were handed out only to be measured, until they come back. */
    private final Set<Place> measuring = ConcurrentHashMap.newKeySet();

    private long needed;
    private long reused;
    private long trialsLeft;
    private List<Block> window = List.of();
    private long next;
    private int jobsOfPoint;

    /** Trials of one point, for the allocators that no earlier range has claimed. */
    private record Range(int point, long from, long to, BitSet allocators, int batch) {}

    /** Takes what was computed. Any thread may call it. */
    interface Results {
        /** Takes a block, of whose trials so many were only measured, from what was stored. */
        void accept(int point, int allocator, Block block, long measured);

        /** Hears how many results are not yet handed in. */
        void underWay(double count);
    }

    /** Makes an empty backlog. */
    Backlog(Plan plan, TrialStore store, Reuse reuse, IntBinaryOperator jobSizes, Results results) {
        this.jobSizes = jobSizes;
        this.plan = plan;
        this.store = store;
        this.reuse = reuse;
        this.results = results;
    }

    /** Adds what is lacking of a point's trials. */
    void add(int index, long from, long to) {
        add(index, from, to, allocator -> true);
    }

    /** The same for some of the allocators. Those that ask in batches get jobs of their own, which are whole batches. */
    synchronized void add(int index, long from, long to, IntPredicate chosen) {
        IntStream.range(0, plan.points().get(index).logs().size())
                .filter(chosen)
                .boxed()
                .collect(Collectors.groupingBy(allocator -> jobSizes.applyAsInt(index, allocator)))
                .forEach((batch, allocators) -> add(index, from, to, allocators::contains, batch));
    }

    private void add(int index, long from, long to, IntPredicate chosen, int batch) {
        Plan.Point point = plan.points().get(index);
        BitSet allocators = new BitSet();
        IntStream.range(0, point.logs().size())
                .filter(chosen)
                .filter(a -> claimed.add(List.of(point.logs().get(a), point.columns(), from, to)))
                .forEach(allocators::set);
        long before = reused;
        store.forEach(
                point,
                from,
                to,
                blocks -> reused += allocators.stream()
                        .mapToLong(a -> blocks.get(a).settled())
                        .sum());
        long lacking = (to - from) * allocators.cardinality() - (reused - before);
        if (lacking > 0) {
            needed += lacking;
            next = ranges.isEmpty() ? from : next;
            ranges.add(new Range(index, from, to, allocators, batch));
            trialsLeft += to - from;
        }
    }

    /** Returns how many results must be computed. */
    synchronized long needed() {
        return needed;
    }

    /** Returns how many results were found in the store. */
    synchronized long reused() {
        return reused;
    }

    @Override
    public synchronized Optional<Job> next(int mostTrials) {
        for (Range range = ranges.peek(); range != null; range = ranges.peek()) {
            if (next == range.to()) {
                ranges.remove();
                next = ranges.isEmpty() ? 0 : ranges.element().from();
                window = List.of();
                jobsOfPoint = 0;
                continue;
            }
            Job job = cut(range, Math.min(range.batch() > 0 ? range.batch() : sizeOfJob(mostTrials), mostTrials()));
            if (job.wanted().stream().anyMatch(wanted -> !wanted.isEmpty())) {
                jobsOfPoint++;
                Map<Place, StoredTrial> stored = reuse.find(job, window);
                measuring.addAll(stored.keySet());
                return Optional.of(new Job(job.point(), job.first(), job.trials(), job.wanted(), stored));
            }
        }
        return Optional.empty();
    }

    /** A new point may be far slower than the one that the size was chosen for. */
    private int sizeOfJob(int wanted) {
        return Math.min(wanted, FIRST_JOB << Math.min(jobsOfPoint, 10));
    }

    /** Cuts the next job from a range, leaving out settled trials at its start. */
    private Job cut(Range range, int mostTrials) {
        if (window.isEmpty() || next == window.get(0).first() + window.get(0).trials()) {
            window = store.read(
                    plan.points().get(range.point()), next, (int) Math.min(Block.MOST_TRIALS, range.to() - next));
        }
        int size = window.get(0).trials();
        int begun = (int) (next - window.get(0).first());
        int start = IntStream.range(begun, size)
                .filter(offset ->
                        range.allocators().stream().anyMatch(a -> !window.get(a).isSettled(offset)))
                .findFirst()
                .orElse(size);
        int trials = Math.min(mostTrials, size - start);
        List<BitSet> wanted = IntStream.range(0, window.size())
                .mapToObj(a -> {
                    BitSet lacking = new BitSet();
                    IntStream.range(0, range.allocators().get(a) ? trials : 0)
                            .filter(offset -> !window.get(a).isSettled(start + offset))
                            .forEach(lacking::set);
                    return lacking;
                })
                .toList();
        next += start + trials - begun;
        trialsLeft -= start + trials - begun;
        return new Job(range.point(), window.get(0).first() + start, trials, wanted);
    }

    @Override
    public synchronized long trialsLeft() {
        return trialsLeft;
    }

    @Override
    public int mostTrials() {
        return reuse.mostTrials();
    }

    @Override
    public void underWay(double count) {
        results.underWay(count);
    }

    @Override
    public void accept(int point, List<Block> blocks) {
        for (int a = 0; a < blocks.size(); a++) {
            if (!blocks.get(a).isEmpty()) {
                results.accept(point, a, blocks.get(a), countMeasured(point, a, blocks.get(a)));
            }
        }
    }

    private long countMeasured(int point, int allocator, Block block) {
        long count = 0;
        for (int offset = 0; offset < block.trials() && !measuring.isEmpty(); offset++) {
            if (!block.isMissing(offset) && measuring.remove(Place.solving(point, block.first() + offset, allocator))) {
                count++;
            }
        }
        return count;
    }
}
