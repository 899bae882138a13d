package org.relaylab.core.run;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;

/**
 * Computes a few of a run's trials a second time, to find plugins whose results depend on more than their trial. Such
 * results are no independent samples of anything, so they are turned into failures.
 */
final class SpotCheck implements Work {
    /** For each allocator. A fault that changes every second result escapes this many once in 65,536 runs. */
    private static final int MOST_TRIALS = 16;

    /** One trial in this many is computed again, rounded up. */
    private static final int ONE_IN = 20;

    /** Single precision on a graphics card may round this differently each time. It changes no finding. */
    private static final double ROUNDING = 1e-5;

    /** Each point that is checked makes its plugins, and starts its programs, once more. */
    private static final int MOST_POINTS = 4;

    private final Plan plan;
    private final TrialStore store;
    private final Invalidations invalidations;
    /** For each allocator, what this run has computed at each point. */
    private final List<NavigableMap<Integer, Computed>> computed;

    private final Queue<Job> jobs = new ArrayDeque<>();
    private final Map<Integer, String> warnings = new TreeMap<>();

    /** So many trials, which lie within a range. */
    private record Computed(long from, long to, long trials) {
        Computed and(Computed other) {
            return new Computed(Math.min(from, other.from), Math.max(to, other.to), trials + other.trials);
        }
    }

    SpotCheck(Plan plan, TrialStore store, Invalidations invalidations) {
        this.plan = plan;
        this.store = store;
        this.invalidations = invalidations;
        this.computed = plan.study().allocators().stream()
                .<NavigableMap<Integer, Computed>>map(label -> new TreeMap<>())
                .toList();
    }

    /** Notes what an allocator has just computed. So many of the trials were only measured, and do not count. */
    synchronized void note(int point, int allocator, Block block, long measured) {
        long settled = block.settled() - measured;
        if (settled > 0) {
            computed.get(allocator)
                    .merge(point, new Computed(block.first(), block.first() + block.trials(), settled), Computed::and);
        }
    }

    /** Computes some of the noted trials again, and returns a warning for each allocator whose last digits differ. */
    List<String> runOn(Engine engine) {
        if (chooseJobs()) {
            engine.run(this);
        }
        synchronized (this) {
            return List.copyOf(warnings.values());
        }
    }

    /** The last point comes first, since the workers still have its plugins. */
    private synchronized boolean chooseJobs() {
        return jobs.addAll(IntStream.range(0, computed.size())
                .boxed()
                .flatMap(this::jobsOf)
                .sorted(Comparator.comparingInt(Job::point).reversed())
                .toList());
    }

    private Stream<Job> jobsOf(int allocator) {
        NavigableMap<Integer, Computed> byPoint = computed.get(allocator);
        List<Integer> points = List.copyOf(byPoint.descendingKeySet());
        long trials = byPoint.values().stream().mapToLong(Computed::trials).sum();
        int checked = Math.min(MOST_POINTS, 1 + points.size() / ONE_IN);
        // Random trials, since a regular choice could keep step with a plugin's counter.
        SplittableRandom random = new SplittableRandom(allocator);
        return IntStream.range(0, (int) Math.min(MOST_TRIALS, (trials + ONE_IN - 1) / ONE_IN))
                .mapToObj(index -> {
                    int point = points.get(index % checked * points.size() / checked);
                    Computed range = byPoint.floorEntry(point).getValue();
                    return Job.single(point, random.nextLong(range.from(), range.to()), allocator, computed.size());
                });
    }

    @Override
    public synchronized Optional<Job> next(int mostTrials) {
        return Optional.ofNullable(jobs.poll());
    }

    @Override
    public synchronized long trialsLeft() {
        return jobs.size();
    }

    @Override
    public synchronized void accept(int point, List<Block> blocks) {
        Plan.Point keys = plan.points().get(point);
        for (int allocator = 0; allocator < blocks.size(); allocator++) {
            Block again = blocks.get(allocator);
            if (!again.isEmpty()) {
                invalidations.note(keys.logs().get(allocator), again);
                compare(point, allocator, store.read(keys, again.first(), 1).get(allocator), again);
            }
        }
    }

    private void compare(int point, int allocator, Block stored, Block again) {
        Study study = plan.study();
        Discrepancy found = Discrepancy.between(stored, again, study.metrics()).orElse(null);
        if (found == null) {
            return;
        }
        String evidence = "Trial " + again.first() + study.at(point) + " was computed a second time, and differs: "
                + found.describe() + ".";
        if (Math.abs(found.again() - found.stored()) <= ROUNDING * Math.abs(found.stored())) {
            warnings.putIfAbsent(
                    allocator,
                    "the last digits of '" + study.allocators().get(allocator) + "' are not reproducible. " + evidence);
            return;
        }
        String cause = "the results are not reproducible, so none is used. " + evidence + " " + Discrepancy.CAUSES;
        boolean sameScores = Discrepancy.between(stored, again, List.of()).isEmpty();
        int metric = study.metrics().stream().map(Measure::label).toList().indexOf(found.quantity());
        for (int computedAt : computed.get(allocator).keySet()) {
            Plan.Point keys = plan.points().get(computedAt);
            if (sameScores) {
                store.failMetric(keys.logs().get(allocator), keys.columns().get(metric), cause);
            } else {
                store.failAll(keys.logs().get(allocator), cause);
            }
        }
    }
}
