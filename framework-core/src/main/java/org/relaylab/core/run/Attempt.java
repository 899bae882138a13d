package org.relaylab.core.run;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.store.Block;

/**
 * A job in progress. Its worker and the watchdog share it, and whichever closes it first hands in its results; so a
 * worker that wakes after it was given up changes nothing.
 */
final class Attempt {
    private final Job job;
    private final List<Block> blocks;
    private @Nullable Step step;
    private long stepStarted;
    private long patienceNanos;
    private int reached;
    private boolean closed;

    Attempt(Job job, List<Long> columns) {
        this.job = job;
        this.blocks = job.wanted().stream()
                .map(wanted -> new Block(job.first(), job.trials(), columns))
                .toList();
    }

    Job job() {
        return job;
    }

    /** Starts the clock of a step. Returns false if the attempt is over. */
    synchronized boolean begin(Step next, long patience) {
        step = next;
        stepStarted = System.nanoTime();
        patienceNanos = patience;
        return !closed;
    }

    /** Writes one allocator's results of one trial, all or none. */
    synchronized void record(int allocator, int offset, Consumer<Block> results) {
        if (!closed) {
            results.accept(blocks.get(allocator));
            reached = offset + 1;
        }
    }

    /** Ends the attempt if its step has overrun, and returns that step. */
    synchronized Optional<Step> closeIfOverdue() {
        return step != null && System.nanoTime() - stepStarted > patienceNanos && close()
                ? Optional.of(step)
                : Optional.empty();
    }

    /** Ends the attempt. Returns false if it had ended already. */
    synchronized boolean close() {
        boolean first = !closed;
        closed = true;
        return first;
    }

    /** Returns what was finished. */
    synchronized List<Block> results() {
        return reached == job.trials()
                ? blocks
                : blocks.stream().map(block -> block.head(reached)).toList();
    }

    /** Returns the job of what was not finished. */
    synchronized Job rest() {
        return new Job(
                job.point(),
                job.first(),
                job.trials(),
                IntStream.range(0, blocks.size())
                        .mapToObj(a -> {
                            BitSet left = new BitSet();
                            job.wanted().get(a).stream()
                                    .filter(blocks.get(a)::isMissing)
                                    .forEach(left::set);
                            return left;
                        })
                        .toList());
    }
}
