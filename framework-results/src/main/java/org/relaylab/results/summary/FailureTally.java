package org.relaylab.results.summary;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;

/** Counts failed trials by their cause. */
final class FailureTally {
    private static final int MOST_CAUSES = 10;

    private final int allocator;
    private final Map<String, FailureCount> causes = new LinkedHashMap<>();
    private String lastMessage = "";
    private String lastCause = "";

    FailureTally(int allocator) {
        this.allocator = allocator;
    }

    void add(int point, Block block, int metrics) {
        for (int offset = 0; offset < block.trials(); offset++) {
            String counted = null;
            for (int m = 0; m < metrics; m++) {
                Column column = block.metric(m);
                if (column.state(offset) == Column.State.FAILED
                        && !column.failure(offset).equals(counted)) {
                    counted = column.failure(offset);
                    add(counted, point, block.first() + offset);
                }
            }
        }
    }

    private void add(String message, int point, long trial) {
        if (!message.equals(lastMessage)) {
            lastMessage = message;
            lastCause = FailureCount.causeOf(message);
        }
        boolean listed = causes.size() < MOST_CAUSES || causes.containsKey(lastCause);
        causes.merge(
                listed ? lastCause : "",
                new FailureCount(allocator, listed ? message : "other causes, such as: " + message, 1, point, trial),
                (first, next) ->
                        new FailureCount(allocator, first.cause(), first.count() + 1, first.point(), first.trial()));
    }

    Stream<FailureCount> counts() {
        return causes.values().stream();
    }
}
