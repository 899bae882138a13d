package org.relaylab.results.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relaylab.documents.Location;
import org.relaylab.results.study.Plan;

/** The stored trials of a result folder. Any thread may use it; other processes may only read. */
public final class TrialStore {
    private static final int OPEN_LOGS = 256;
    /** A record is read whole, so a block with more allocations than this is stored as several. */
    private static final int MOST_ALLOCATION_BYTES = 1 << 20;

    private final Path folder;
    private final Map<String, TrialLog> recent = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, TrialLog> eldest) {
            return size() > OPEN_LOGS;
        }
    };

    private interface Step<T> {
        T on(TrialLog log) throws IOException;
    }

    /** Opens the store in a folder. */
    public TrialStore(Path folder) {
        this.folder = folder;
    }

    /** Returns a block for each allocator of a point, with the stored values of these trials, but no allocations. */
    public List<Block> read(Plan.Point point, long first, int trials) {
        return point.logs().stream()
                .map(key -> {
                    Block block = new Block(first, trials, point.columns());
                    with(key, log -> log.readInto(block, false));
                    return block;
                })
                .toList();
    }

    /** Fills in what a block lacks from a log, allocations too. Returns whether the log had any of that. */
    public boolean readInto(String key, Block block) {
        return with(key, log -> log.readInto(block, true));
    }

    /**
     * Passes a point's trials to a reader in order, as a block for each allocator at a time. Of a long stretch in which
     * nothing is stored, only the start is passed. So the reader sees that trials are missing, but cannot count them,
     * and its time depends on what is stored, not on what is planned.
     */
    public void forEach(Plan.Point point, long from, long to, Consumer<List<Block>> reader) {
        long first = from;
        while (first < to) {
            int trials = (int) Math.min(4L * Block.MOST_TRIALS, to - first);
            reader.accept(read(point, first, trials));
            first = Math.max(first + trials, nextStored(point, first));
        }
    }

    /** Returns a trial before which, from this one on, a point has nothing stored; {@link Long#MAX_VALUE} at the end. */
    public long nextStored(Plan.Point point, long trial) {
        return point.logs().stream()
                .mapToLong(key -> with(key, log -> log.nextStored(trial)))
                .min()
                .orElseThrow();
    }

    /** Stores a block of at most {@link Block#MOST_TRIALS} trials. */
    public void append(String key, Block block) {
        if (block.trials() > Block.MOST_TRIALS) {
            throw new IllegalArgumentException("a block of " + block.trials() + " trials would not be found again");
        }
        int from = 0;
        long bytes = 0;
        for (int offset = 0; block.holdsOutcomes() && offset < block.trials(); offset++) {
            if (bytes > MOST_ALLOCATION_BYTES) {
                appendRecord(key, block.slice(from, offset));
                from = offset;
                bytes = 0;
            }
            bytes += block.outcome(offset).map(kept -> kept.bytes().length).orElse(0);
        }
        appendRecord(key, from == 0 ? block : block.slice(from, block.trials()));
    }

    private void appendRecord(String key, Block block) {
        byte[] body = BlockCodec.encode(block);
        with(key, log -> {
            log.append(body);
            return body;
        });
    }

    /** Drops a log's torn or damaged records. Returns whether it had any. */
    public boolean repair(String key) {
        return with(key, TrialLog::repair);
    }

    /** Turns all of a log's trials into failures, which the next run tries again. */
    public void failAll(String key, String cause) {
        with(key, log -> {
            log.rewrite(
                    body -> BlockCodec.encode(BlockCodec.decode(body, List.of()).failed(cause)));
            return log;
        });
    }

    /** Turns all of a log's values of one metric into failures, and leaves its other values. */
    public void failMetric(String key, long metric, String cause) {
        with(key, log -> {
            log.rewrite(body -> {
                Block block = BlockCodec.decode(body, List.of());
                Column column = block.column(metric);
                IntStream.range(0, block.trials())
                        .filter(column::isSettled)
                        .forEach(offset -> column.fail(offset, cause));
                return BlockCodec.encode(block);
            });
            return log;
        });
    }

    /** Drops all of a log's trials. */
    public synchronized void forget(String key) {
        with(key, log -> Files.deleteIfExists(file(key)));
        recent.remove(key);
    }

    private synchronized <T> T with(String key, Step<T> step) {
        try {
            return step.on(recent.computeIfAbsent(key, unused -> new TrialLog(file(key), key)));
        } catch (IOException e) {
            throw new StorageException(file(key), e);
        }
    }

    private Path file(String key) {
        // Keys come from a folder's plan, which may be a stranger's.
        if (!key.matches("[0-9a-f]+")) {
            throw Location.of(folder).mistake("its plan is damaged. Run the experiment into this folder again");
        }
        return folder.resolve(key + ".trials");
    }
}
