package org.relaylab.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.relaylab.core.run.Job;
import org.relaylab.core.run.Work;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.BlockCodec;

/**
 * A batch as work for one thread. It was sized for other trials, so it may prove far too long; it then ends early, and
 * the rest is shared out again.
 */
final class BatchWork implements Work {
    private static final double MOST_SECONDS = 2 * Batch.SECONDS;

    private final JobQueue jobs = new JobQueue();
    private final List<Batch.Piece> pieces = new ArrayList<>();
    private final DoubleSupplier clock;
    private final double started;
    private long handedOut;
    private int point = -1;
    private boolean finished;

    /** Begins a batch, by a clock that tells seconds. */
    BatchWork(Batch batch, DoubleSupplier clock) {
        jobs.addAll(batch.jobs());
        this.clock = clock;
        started = clock.getAsDouble();
    }

    @Override
    public synchronized Optional<Job> next(int mostTrials) {
        Optional<Job> first = jobs.peek();
        finished = first.isEmpty() || (handedOut > 0 && seconds() > MOST_SECONDS);
        if (finished) {
            return Optional.empty();
        }
        // A new point may be far slower than the one that the size was chosen for.
        Job job =
                jobs.take(first.orElseThrow().point() == point ? mostTrials : 1).orElseThrow();
        point = job.point();
        handedOut += job.trials();
        return Optional.of(job);
    }

    /** An engine cuts the last jobs small to share them between threads, which here would only make small blocks. */
    @Override
    public long trialsLeft() {
        return Long.MAX_VALUE;
    }

    @Override
    public synchronized void accept(int point, List<Block> blocks) {
        pieces.add(
                new Batch.Piece(point, blocks.stream().map(BlockCodec::encode).toList()));
    }

    /** Returns what was done, or nothing if the engine was stopped in the middle of a job. */
    synchronized Optional<Batch.Outcome> outcome() {
        return finished
                ? Optional.of(new Batch.Outcome(pieces, jobs.toList(), handedOut / seconds()))
                : Optional.empty();
    }

    private double seconds() {
        return clock.getAsDouble() - started;
    }
}
