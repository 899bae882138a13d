package org.relaylab.core.run;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.results.store.Block;

/**
 * A job in progress. Its worker and the watchdog share it, and whichever closes it first hands in its results; so a
 * worker that wakes after it was given up changes nothing.
 */
final class Attempt {
    private final Job job;
    private final Work work;
    private final List<Block> blocks;
    private final List<BitSet> left;
    private Place place;
    private long stepStarted;
    private long patienceNanos = Long.MAX_VALUE;
    private int reached;
    private int recorded;
    private double share;
    private boolean closed;

    Attempt(Job job, List<Long> columns, Work work) {
        this.job = job;
        this.work = work;
        this.left = job.wanted().stream().map(wanted -> (BitSet) wanted.clone()).toList();
        this.blocks = job.wanted().stream()
                .map(wanted -> new Block(job.first(), job.trials(), columns))
                .toList();
        int firstWanted =
                job.wanted().stream().flatMapToInt(BitSet::stream).min().orElse(0);
        this.place = Place.drawing(job.point(), job.first() + firstWanted);
    }

    Job job() {
        return job;
    }

    /** Starts the clock of a step. Returns false if the attempt is over. */
    synchronized boolean begin(Place next, long patience) {
        if (!closed) {
            place = next;
            stepStarted = System.nanoTime();
            patienceNanos = patience;
        }
        return !closed;
    }

    /** Returns the step that began last. */
    synchronized Place place() {
        return place;
    }

    /** Writes one allocator's results of one trial. */
    synchronized void record(int allocator, int offset, TrialResult result) {
        if (!closed) {
            result.writeTo(blocks.get(allocator), offset);
            work.hear(result);
            left.get(allocator).clear(offset);
            reached = Math.max(reached, offset + 1);
            recorded++;
            share = 0;
        }
    }

    /** Notes which share of the next result is done. */
    synchronized void advance(double next) {
        share = next;
    }

    /** Returns how many results it has yet to hand in, counting one that is begun by its share. */
    synchronized double underWay() {
        return closed ? 0 : recorded + share;
    }

    /** Ends the attempt if its step has overrun. Returns whether it did. */
    synchronized boolean closeIfOverdue() {
        return System.nanoTime() - stepStarted > patienceNanos && close();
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

    /** Returns the job of what was not finished, if there is any. */
    synchronized Optional<Job> rest() {
        return left.stream().allMatch(BitSet::isEmpty)
                ? Optional.empty()
                : Optional.of(new Job(job.point(), job.first(), job.trials(), left, job.stored()));
    }
}
