package org.relaylab.core.run;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.store.TrialStore;

/**
 * Fails all of an allocator's trials at a sweep point, once it says that its other results there may be wrong too. A
 * program does so when it turns out to have answered more often than it was asked.
 */
final class Invalidations {
    /** An allocator says so with these words in a failure, since only a failure's text comes back from a cluster. */
    private static final String WORDS = "its stored trials are in doubt";

    private final TrialStore store;
    /** The failure of each log that is in doubt. */
    private final Map<String, String> causes = new ConcurrentHashMap<>();

    Invalidations(TrialStore store) {
        this.store = store;
    }

    /** Fails a log's stored trials, if a new block puts them in doubt. */
    void note(String log, Block block) {
        Column rates = block.rate();
        IntStream.range(0, block.trials())
                .filter(offset -> rates.state(offset) == Column.State.FAILED)
                .mapToObj(rates::failure)
                .filter(cause -> cause.contains(WORDS))
                .findFirst()
                .ifPresent(cause -> {
                    if (causes.putIfAbsent(log, cause) == null) {
                        store.failAll(log, cause);
                    }
                });
    }

    /** Stores a block; as failed, if its log is in doubt. */
    void store(String log, Block block) {
        note(log, block);
        String cause = causes.get(log);
        store.append(log, cause == null ? block : block.failed(cause));
        // Another thread may have raised the doubt just before this block was appended.
        String since = causes.get(log);
        if (cause == null && since != null) {
            store.failAll(log, since);
        }
    }

    /** Returns how many logs are in doubt. */
    int count() {
        return causes.size();
    }
}
