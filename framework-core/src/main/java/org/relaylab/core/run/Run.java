package org.relaylab.core.run;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.trial.Trial;
import org.relaylab.documents.Location;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.StoppingRule;
import org.relaylab.results.summary.Summary;

/** One run of an experiment, or of a shard of it, into a result folder. */
public final class Run {
    /** Sweep keys that change a network's numbers, but neither its size nor the methods that solve it. */
    private static final String KEYS_OF_EQUAL_COST = "(power|geometry|pathLoss|seed|trials)(\\..*)?";

    /** Each pass makes a point's plugins, and starts its programs, once more. */
    private static final int TIMED_PASSES = 4;

    private final Experiment experiment;
    private final Shard shard;
    private final Engine engine;
    private final Progress progress;
    private volatile boolean cancelled;
    private long done;
    private long measured;
    private long reused;
    private long needed;
    private double shown;

    /** Prepares a run. */
    @Inject
    Run(Experiment experiment, Shard shard, Engine engine, Progress progress) {
        requireShardable(experiment, shard);
        this.experiment = experiment;
        this.shard = shard;
        this.engine = engine;
        this.progress = progress;
    }

    /** Refuses to split an experiment whose number of trials depends on all of them. */
    public static void requireShardable(Experiment experiment, Shard shard) {
        if (shard.count() > 1
                && experiment.plan().points().stream()
                        .anyMatch(point -> point.trials().stopsAtPrecision())) {
            throw Location.of("--shard")
                    .mistake(
                            "an experiment that stops at a precision cannot be sharded, since no shard sees all trials."
                                    + " Give `trials` a number, or use --engine spark");
        }
    }

    /**
     * Computes what the folder lacks, and summarises what it then holds.
     *
     * @param fresh whether to drop this experiment's stored trials first
     */
    public Summary into(ResultFolder folder, boolean fresh) {
        Description description = experiment.describe(shard.count());
        Plan plan = description.plan();
        TrialStore store = folder.store();
        folder.begin(description);
        List<String> logs = plan.points().stream()
                .flatMap(point -> point.logs().stream())
                .distinct()
                .toList();
        if (fresh) {
            logs.forEach(store::forget);
        } else if (logs.stream().filter(store::repair).count() > 0) {
            progress.notice("some stored trials were torn or damaged. They were dropped, and are computed again.");
        }
        progress.begin(forecast(plan));
        HiddenChanges hiddenChanges =
                new HiddenChanges(experiment, store, (moreDone, moreNeeded) -> count(moreDone, 0, moreNeeded, 0));
        hiddenChanges.dropStale(engine, progress::notice);
        Invalidations invalidations = new Invalidations(store);
        SpotCheck spotCheck = new SpotCheck(plan, store, invalidations);
        Reuse reuse = new Reuse(experiment, store);
        Backlog.Results results = new Backlog.Results() {
            @Override
            public void accept(int point, int allocator, Block block, long onlyMeasured) {
                invalidations.store(plan.points().get(point).logs().get(allocator), block);
                spotCheck.note(point, allocator, block, onlyMeasured);
                count(block.tried(), onlyMeasured, 0, 0);
            }

            @Override
            public void underWay(double count) {
                show(count);
            }
        };
        Supplier<Backlog> backlogs = () -> new Backlog(
                plan, store, reuse, (point, allocator) -> Batching.jobSize(experiment, point, allocator), results);
        Backlog first = backlogs.get();
        hiddenChanges.addCommonTrials(shard, first);
        fill(first, plan);
        compute(first);
        IntStream.range(0, plan.points().size()).forEach(point -> refine(point, store, backlogs, invalidations));
        if (!cancelled) {
            spotCheck.runOn(engine).forEach(progress::notice);
        }
        if (reuse.lacksAllocations()) {
            progress.notice("some stored trials have no allocation, since they were computed without"
                    + " `keep: allocations`. Their values were reused. To keep all allocations, run with --fresh.");
        }
        return folder.summarise(description, progress::notice);
    }

    /** Adds each point's first trials. A timed run goes along the sweep and back, so that a drift hits all points alike. */
    private void fill(Backlog backlog, Plan plan) {
        int points = plan.points().size();
        int passes = points > 1 && Workload.of(experiment).purpose() == Trial.Purpose.TIMES ? TIMED_PASSES : 1;
        for (int pass = 0; pass < passes; pass++) {
            for (int turn = 0; turn < points && !cancelled; turn++) {
                int point = pass % 2 == 0 ? turn : points - 1 - turn;
                long trials = plan.points().get(point).trials().min();
                long from = shard.from(trials);
                long count = shard.to(trials) - from;
                backlog.add(point, from + count * pass / passes, from + count * (pass + 1) / passes);
            }
        }
    }

    private static Progress.Forecast forecast(Plan plan) {
        if (plan.points().stream().anyMatch(point -> point.trials().stopsAtPrecision())) {
            return Progress.Forecast.NONE;
        }
        return plan.study().axes().stream().allMatch(axis -> axis.key().matches(KEYS_OF_EQUAL_COST))
                ? Progress.Forecast.TIME
                : Progress.Forecast.SHARE;
    }

    private void refine(int point, TrialStore store, Supplier<Backlog> backlogs, Invalidations invalidations) {
        StoppingRule rule = new StoppingRule(experiment.plan(), point, store);
        for (long from = rule.target(); !cancelled && rule.raiseTarget(); from = rule.target()) {
            int invalidated = invalidations.count();
            Backlog more = backlogs.get();
            more.add(point, from, rule.target());
            compute(more);
            if (invalidations.count() > invalidated) {
                // The rule has counted values that are now failures.
                rule = new StoppingRule(experiment.plan(), point, store);
            }
        }
    }

    private void compute(Backlog backlog) {
        count(0, 0, backlog.needed(), backlog.reused());
        if (backlog.needed() > 0) {
            engine.run(backlog);
        }
    }

    private synchronized void count(long moreDone, long moreMeasured, long moreNeeded, long moreReused) {
        done += moreDone;
        measured += moreMeasured;
        needed += moreNeeded;
        reused += moreReused;
        show(0);
    }

    private synchronized void show(double underWay) {
        shown = Math.max(shown, Math.min((double) needed, (double) done + underWay));
        progress.update(shown, needed);
    }

    /** Stops computing; {@link #into} then summarises what there is. Any thread may call it. */
    public void cancel() {
        cancelled = true;
        engine.cancel();
    }

    /** Returns whether it was cancelled. */
    public boolean isCancelled() {
        return cancelled;
    }

    /** Returns how many times an allocator met a network. */
    public synchronized long computed() {
        return done - measured;
    }

    /** Returns how many such results were taken from the store, with or without new metrics. */
    public synchronized long reused() {
        return reused + measured;
    }
}
