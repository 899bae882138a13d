package org.relaylab.results.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.io.AtomicFile;

/** One file of the store. It knows where the sound records lie, and reads nothing else. */
final class TrialLog {
    private static final int MAGIC = 0x524C5431;
    private static final int HEADER_BYTES = 3 * Integer.BYTES;
    /** Bounds what a damaged length can make the reader allocate. */
    private static final int LONGEST_BODY = 32 << 20;

    private final Path file;
    private final byte[] key;
    /** The records, by their first trial. */
    private final NavigableMap<Long, List<Span>> index = new TreeMap<>();

    private long scanned;
    private long unsoundBytes;

    private record Span(long position, long end) {}

    TrialLog(Path file, String key) {
        this.file = file;
        this.key = key.getBytes(UTF_8);
    }

    /** Appends a record. If that fails, the file is cut back to its last whole one. */
    void append(byte[] body) throws IOException {
        byte[] record = record(body);
        // Unlike a channel, this is not closed by an interrupt that a plugin left on the thread.
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            long end = out.length();
            try {
                out.seek(end);
                out.write(record);
            } catch (IOException full) {
                out.setLength(end);
                throw full;
            }
        }
    }

    /** Fills in what a block lacks. Returns whether any of that is stored. */
    boolean readInto(Block block, boolean withAllocations) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            scan(in);
            List<Span> spans =
                    index.subMap(block.first() - Block.MOST_TRIALS, block.first() + block.trials()).values().stream()
                            .flatMap(List::stream)
                            .filter(span -> span.end() > block.first())
                            .sorted(Comparator.comparingLong(Span::position))
                            .toList();
            boolean changed = false;
            for (Span span : spans) {
                byte[] body = bodyAt(in, span.position());
                changed |= body != null && block.fill(BlockCodec.decode(body, List.of(), withAllocations));
            }
            return changed;
        }
    }

    /** Returns the first trial from this one on that a record spans, or {@link Long#MAX_VALUE} if there is none. */
    long nextStored(long trial) throws IOException {
        scan();
        for (Map.Entry<Long, List<Span>> records :
                index.tailMap(trial - Block.MOST_TRIALS).entrySet()) {
            if (records.getValue().stream().anyMatch(span -> span.end() > trial)) {
                return Math.max(trial, records.getKey());
            }
        }
        return Long.MAX_VALUE;
    }

    /** Rewrites the file without its torn or damaged parts. Returns whether it had any. */
    boolean repair() throws IOException {
        scan();
        boolean damaged = unsoundBytes > 0;
        if (damaged) {
            rewrite(UnaryOperator.identity());
        }
        return damaged;
    }

    /** Replaces the file by its sound records, with each body as the function changes it. */
    void rewrite(UnaryOperator<byte[]> change) throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        scan();
        List<Span> spans = index.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Span::position))
                .toList();
        AtomicFile.bytes(file, out -> {
            try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                for (Span span : spans) {
                    byte[] body = bodyAt(in, span.position());
                    if (body != null) {
                        out.write(record(change.apply(body)));
                    }
                }
            }
        });
        index.clear();
        scanned = 0;
        unsoundBytes = 0;
    }

    private byte[] record(byte[] body) {
        return ByteBuffer.allocate(HEADER_BYTES + body.length)
                .putInt(MAGIC)
                .putInt(body.length)
                .putInt(checksum(body))
                .put(body)
                .array();
    }

    private void scan() throws IOException {
        if (Files.exists(file)) {
            try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
                scan(in);
            }
        }
    }

    /** Indexes what was appended since the last scan. After damage it searches on for the next sound record. */
    private void scan(RandomAccessFile in) throws IOException {
        long length = in.length();
        while (scanned < length) {
            byte[] body = bodyAt(in, scanned);
            if (body == null) {
                long next = nextMagic(in, scanned + 1, length);
                unsoundBytes += next - scanned;
                scanned = next;
            } else {
                ByteBuffer head = ByteBuffer.wrap(body);
                long first = head.getLong();
                index.computeIfAbsent(first, unused -> new ArrayList<>(1))
                        .add(new Span(scanned, first + head.getInt()));
                scanned += HEADER_BYTES + body.length;
            }
        }
    }

    private byte @Nullable [] bodyAt(RandomAccessFile in, long position) throws IOException {
        long room = in.length() - position - HEADER_BYTES;
        if (room < BlockCodec.HEAD_BYTES) {
            return null;
        }
        byte[] bytes = new byte[HEADER_BYTES];
        in.seek(position);
        in.readFully(bytes);
        ByteBuffer header = ByteBuffer.wrap(bytes);
        boolean marked = header.getInt() == MAGIC;
        int length = header.getInt();
        if (!marked || length < BlockCodec.HEAD_BYTES || length > Math.min(room, LONGEST_BODY)) {
            return null;
        }
        byte[] body = new byte[length];
        in.readFully(body);
        return checksum(body) == header.getInt() ? body : null;
    }

    private static long nextMagic(RandomAccessFile in, long from, long length) throws IOException {
        byte[] chunk = new byte[1 << 14];
        int last = 0;
        in.seek(from);
        for (long position = from; position < length; position += chunk.length) {
            int count = (int) Math.min(chunk.length, length - position);
            in.readFully(chunk, 0, count);
            for (int i = 0; i < count; i++) {
                last = (last << 8) | (chunk[i] & 0xFF);
                if (last == MAGIC) {
                    return position + i + 1 - Integer.BYTES;
                }
            }
        }
        return length;
    }

    /** The key is part of it, so that a record in the wrong file is damage too. */
    private int checksum(byte[] body) {
        CRC32C crc = new CRC32C();
        crc.update(key);
        crc.update(body);
        return (int) crc.getValue();
    }
}
