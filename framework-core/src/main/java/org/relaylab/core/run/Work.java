package org.relaylab.core.run;

import java.util.List;
import java.util.Optional;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.results.store.Block;

/** The jobs of a run, and where their results go. Any thread may call it. */
public interface Work {
    /** Returns the next job, of at most so many trials, or nothing if all were handed out. */
    Optional<Job> next(int mostTrials);

    /** Returns about how many trials are yet to be handed out. */
    long trialsLeft();

    /** Returns how many trials an engine may hold in memory for one worker. */
    default int mostTrials() {
        return Integer.MAX_VALUE;
    }

    /** Hears a result as soon as it is known, before {@link #accept} gets its values. It must not wait. */
    default void hear(TrialResult result) {}

    /** Hears, many times a second, how many results are not yet handed in, counting those begun by their share. */
    default void underWay(double results) {}

    /** Stores results: a block for each allocator, in which trials that it did not do are missing. */
    void accept(int point, List<Block> blocks);
}
