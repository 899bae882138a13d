package org.relaylab.core.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Component;
import org.relaylab.api.Recheck;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.documents.BadInputException;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Shard;

/**
 * Keeps the trials of two versions of a plugin apart, where no hash can tell the versions apart. Such a plugin asks for a
 * {@link Recheck}, and is known by its results.
 */
final class HiddenChanges implements Work {
    /** An allocator's sample is shared out among the sweep points, but each gets at least two trials. */
    private static final int SAMPLE = 16;

    /** A program that fails this often is broken, and is not asked on. */
    private static final int MOST_FAILURES = 16;

    private final Experiment experiment;
    private final Plan plan;
    private final TrialStore store;
    private final Counter counter;
    private final Map<String, Recheck> byLog = new HashMap<>();
    private final Map<String, Recheck> byPlugin = new HashMap<>();
    private final Deque<Job> jobs = new ArrayDeque<>();

    /** By allocator: the first of its trials that differs. */
    private final Map<Integer, String> changes = new TreeMap<>();

    private final List<Failure> failures = new ArrayList<>();

    private record Failure(int allocator, String trial, String cause) {}

    /** Hears of more results that are done, and of more that are needed. */
    interface Counter {
        void add(long done, long needed);
    }

    HiddenChanges(Experiment experiment, TrialStore store, Counter counter) {
        this.experiment = experiment;
        this.plan = experiment.plan();
        this.store = store;
        this.counter = counter;
    }

    /**
     * Computes stored trials again, and drops those of each allocator that has changed.
     *
     * @throws BadInputException if a failure leaves open whether one has
     */
    void dropStale(Engine engine, Consumer<String> notices) {
        Set<String> seen = new HashSet<>();
        for (int point = 0; point < plan.points().size(); point++) {
            Plan.Point keys = plan.points().get(point);
            for (int allocator = 0; allocator < keys.logs().size(); allocator++) {
                if (seen.add(keys.logs().get(allocator)) && store.nextStored(keys, 0) < Long.MAX_VALUE) {
                    jobs.addAll(jobsOf(point, allocator, recheck(point, allocator)));
                }
            }
        }
        if (jobs.isEmpty()) {
            return;
        }
        counter.add(0, trialsLeft());
        engine.run(this);
        conclude(notices);
    }

    private synchronized void conclude(Consumer<String> notices) {
        changes.forEach((allocator, change) -> {
            IntStream.range(0, plan.points().size())
                    .filter(point -> recheck(point, allocator) != Recheck.NONE)
                    .forEach(point ->
                            store.forget(plan.points().get(point).logs().get(allocator)));
            if (isFunction(0, allocator)) {
                return;
            }
            notices.accept("'" + label(allocator) + "' has changed since its trials were stored, or uses random numbers"
                    + " that are not the trial's own: " + change + " differs. All of its trials are computed again.");
        });
        for (Failure failure : failures) {
            if (!changes.containsKey(failure.allocator())) {
                throw new BadInputException("'" + label(failure.allocator()) + "' now fails in " + failure.trial()
                        + ", so its stored trials cannot be checked. They are kept. Mend it, or run with --fresh."
                        + "\nThe cause: " + failure.cause());
            }
        }
    }

    /** Adds a point's first trials to a shard, so that {@code merge} can compare the shards by them. */
    void addCommonTrials(Shard shard, Backlog backlog) {
        for (int point = 0; point < plan.points().size(); point++) {
            long common = Math.min(
                    sample(), shard.from(plan.points().get(point).trials().min()));
            if (common > 0) {
                int at = point;
                backlog.add(point, 0, common, allocator -> recheck(at, allocator) != Recheck.NONE);
            }
        }
    }

    private int sample() {
        return Math.max(2, SAMPLE / plan.points().size());
    }

    /** Returns the most that any plugin asks for which has a part in an allocator's trials. */
    private Recheck recheck(int point, int allocator) {
        return byLog.computeIfAbsent(plan.points().get(point).logs().get(allocator), log -> {
            Scenario scenario = experiment.scenario(point);
            List<Spec> specs = Stream.of(
                            scenario.source().specs().stream(),
                            scenario.states().stream(),
                            scenario.allocators().get(allocator).specs().stream(),
                            scenario.metrics().stream().map(Scenario.LabelledMetric::spec))
                    .flatMap(each -> each.flatMap(Spec::withParts))
                    .toList();
            return specs.stream()
                    .map(this::askedFor)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        });
    }

    private Recheck askedFor(Spec spec) {
        return byPlugin.computeIfAbsent(spec.fingerprint(), unused -> {
            try (PluginInstances instances = new PluginInstances()) {
                return PluginInstances.asking(spec, instances.get(spec, Component.class)::recheck);
            }
        });
    }

    private List<Job> jobsOf(int point, int allocator, Recheck recheck) {
        if (recheck == Recheck.NONE) {
            return List.of();
        }
        Plan.Point keys = plan.points().get(point);
        List<Job> stored = new ArrayList<>();
        store.forEach(keys, 0, keys.trials().max(), blocks -> {
            Block block = blocks.get(allocator);
            List<BitSet> wanted =
                    Stream.generate(BitSet::new).limit(blocks.size()).toList();
            IntStream.range(0, block.trials()).filter(block.rate()::isSettled).forEach(wanted.get(allocator)::set);
            stored.add(new Job(point, block.first(), block.trials(), wanted));
        });
        if (recheck == Recheck.ALL) {
            return stored;
        }
        // Every earlier run has checked its trials against those before it, so any of them will do.
        return stored.stream()
                .flatMapToLong(job -> job.wanted().get(allocator).stream().mapToLong(offset -> job.first() + offset))
                .limit(sample())
                .mapToObj(
                        trial -> Job.single(point, trial, allocator, keys.logs().size()))
                .toList();
    }

    @Override
    public synchronized Optional<Job> next(int mostTrials) {
        for (Job whole = jobs.poll(); whole != null; whole = jobs.poll()) {
            int trials = Math.min(whole.trials(), size(whole, mostTrials));
            if (trials < whole.trials()) {
                jobs.push(whole.slice(trials, whole.trials()));
            }
            Job job = whole.slice(0, trials);
            if (IntStream.range(0, job.wanted().size())
                    .anyMatch(a -> !job.wanted().get(a).isEmpty() && isOpen(a))) {
                return Optional.of(job);
            }
            counter.add(0, -results(job));
        }
        return Optional.empty();
    }

    private int size(Job whole, int mostTrials) {
        return IntStream.range(0, whole.wanted().size())
                .filter(allocator -> !whole.wanted().get(allocator).isEmpty())
                .map(allocator -> Batching.jobSize(experiment, whole.point(), allocator))
                .filter(batch -> batch > 0)
                .findFirst()
                .orElse(mostTrials);
    }

    private boolean isOpen(int allocator) {
        return !changes.containsKey(allocator)
                && failures.stream()
                                .filter(each -> each.allocator() == allocator)
                                .count()
                        < MOST_FAILURES;
    }

    @Override
    public synchronized long trialsLeft() {
        return jobs.stream().mapToLong(HiddenChanges::results).sum();
    }

    private static long results(Job job) {
        return job.wanted().stream().mapToLong(BitSet::cardinality).sum();
    }

    @Override
    public synchronized void accept(int point, List<Block> blocks) {
        for (int allocator = 0; allocator < blocks.size(); allocator++) {
            Block again = blocks.get(allocator);
            if (!again.isEmpty()) {
                compare(point, allocator, again);
                counter.add(again.tried(), 0);
            }
        }
    }

    private void compare(int point, int allocator, Block again) {
        String where = plan.study().at(point);
        store.read(plan.points().get(point), again.first(), again.trials())
                .get(allocator)
                .firstContradiction(again, plan.study().metrics())
                .ifPresent(trial -> changes.putIfAbsent(allocator, "trial " + trial + where));
        for (int offset = 0; offset < again.trials(); offset++) {
            if (again.rate().state(offset) == Column.State.FAILED) {
                String trial = "trial " + (again.first() + offset) + where;
                failures.add(new Failure(allocator, trial, again.rate().failure(offset)));
                if (isFunction(point, allocator)) {
                    changes.putIfAbsent(allocator, trial);
                }
            }
        }
    }

    /** A function is expected to change, as a model does in training. It fails a trial only by giving another answer. */
    private boolean isFunction(int point, int allocator) {
        return Batching.jobSize(experiment, point, allocator) > 0;
    }

    private String label(int allocator) {
        return plan.study().allocators().get(allocator);
    }
}
