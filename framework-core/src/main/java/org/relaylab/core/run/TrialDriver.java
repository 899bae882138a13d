package org.relaylab.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.trial.Trial;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.BadInputException;
import org.relaylab.host.options.Warnings;
import org.relaylab.results.store.Block;

/**
 * Computes single trials on the engine of a run, and hands back their results in place of storing them. Its plugins stay
 * open from one call to the next.
 */
public final class TrialDriver implements AutoCloseable {
    private final Engine engine;

    TrialDriver(Workload workload, Host host) {
        engine = new ThreadEngine(workload, 1, host.get(Warnings.class));
    }

    /** Returns a driver of some kind of trial at an experiment's points, whose plugins stay in this process. */
    public static TrialDriver of(Experiment experiment, Function<Scenario, TrialKind> kinds, Host host) {
        return new TrialDriver(
                Workload.of(experiment, Trial.Purpose.SHOWING, Optional.empty()).with(kinds), host);
    }

    /** Returns what an allocator makes of one trial. */
    public TrialResult run(int point, int allocator, long trial) {
        List<TrialResult> results = new ArrayList<>();
        run(point, allocator, LongStream.of(trial), (result, unused) -> results.add(result));
        return results.get(0);
    }

    /** Computes trials in turn. It takes the next from the stream only after it has handed over the last one's result. */
    public void run(int point, int allocator, LongStream trials, ObjLongConsumer<TrialResult> results) {
        OneByOne work = new OneByOne(point, allocator, trials.iterator(), results);
        engine.run(work);
        if (!work.isDone) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while a plugin ran");
        }
    }

    @Override
    public void close() {
        engine.close();
    }

    private static final class OneByOne implements Work {
        private final int point;
        private final int allocator;
        private final PrimitiveIterator.OfLong trials;
        private final ObjLongConsumer<TrialResult> results;
        private volatile long trial;
        private volatile @Nullable TrialResult result;
        private volatile boolean isDone;

        OneByOne(int point, int allocator, PrimitiveIterator.OfLong trials, ObjLongConsumer<TrialResult> results) {
            this.point = point;
            this.allocator = allocator;
            this.trials = trials;
            this.results = results;
        }

        @Override
        public Optional<Job> next(int mostTrials) {
            if (!trials.hasNext()) {
                isDone = true;
                return Optional.empty();
            }
            trial = trials.nextLong();
            return Optional.of(Job.single(point, trial, allocator, allocator + 1));
        }

        @Override
        public long trialsLeft() {
            return 1;
        }

        @Override
        public void hear(TrialResult heard) {
            result = heard;
        }

        @Override
        public void accept(int at, List<Block> blocks) {
            TrialResult finished = result;
            result = null;
            if (finished != null && isDone) {
                // The allocator has taken back its answers.
                throw new BadInputException(finished.failures().get(0).message());
            } else if (finished != null) {
                results.accept(finished, trial);
            }
        }
    }
}
