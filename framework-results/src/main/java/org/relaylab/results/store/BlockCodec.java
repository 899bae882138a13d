package org.relaylab.results.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.Records;

/** Turns a block into a record's body, and back. The package's description gives the layout. */
public final class BlockCodec {
    static final int HEAD_BYTES = Long.BYTES + Integer.BYTES;

    private BlockCodec() {}

    /** Encodes a block. */
    public static byte[] encode(Block block) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(ByteBuffer.allocate(HEAD_BYTES)
                .putLong(block.first())
                .putInt(block.trials())
                .array());
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
            Map<Long, Column> columns = block.columns();
            out.writeInt(columns.size());
            Map<String, Integer> messages = new HashMap<>();
            for (Map.Entry<Long, Column> entry : columns.entrySet()) {
                out.writeLong(entry.getKey());
                write(entry.getValue(), messages, out);
            }
            for (Map.Entry<Integer, Records> recorded : block.records().entrySet()) {
                out.writeInt(recorded.getKey());
                recorded.getValue().writeTo(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        if (block.holdsOutcomes()) {
            for (int offset = 0; offset < block.trials(); offset++) {
                byte[] outcome = block.outcome(offset).map(KeptOutcome::bytes).orElse(new byte[0]);
                bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                        .putInt(outcome.length)
                        .array());
                bytes.writeBytes(outcome);
            }
        }
        return bytes.toByteArray();
    }

    private static void write(Column column, Map<String, Integer> messages, DataOutputStream out) throws IOException {
        int trials = column.states.length;
        ByteBuffer values = ByteBuffer.allocate(trials * Double.BYTES);
        for (int offset = 0; offset < trials; offset++) {
            if (column.state(offset) == Column.State.VALUE) {
                values.putDouble(column.value(offset));
            }
        }
        out.write(column.states);
        out.write(values.array(), values.arrayOffset(), values.position());
        for (int offset = 0; offset < trials; offset++) {
            if (column.state(offset) == Column.State.FAILED) {
                int next = messages.size();
                int number = messages.computeIfAbsent(column.failure(offset), message -> next);
                out.writeInt(number);
                if (number == next) {
                    byte[] text = column.failure(offset).getBytes(UTF_8);
                    out.writeInt(text.length);
                    out.write(text);
                }
            }
        }
    }

    /** Decodes a body whose checksum was found good, as a block for the metrics with these keys. */
    public static Block decode(byte[] body, List<Long> metrics) {
        return decode(body, metrics, true);
    }

    static Block decode(byte[] body, List<Long> metrics, boolean withAllocations) {
        ByteBuffer head = ByteBuffer.wrap(body);
        Block block = new Block(head.getLong(), head.getInt(), metrics);
        Inflater inflater = new Inflater(true);
        try (InputStream inflated = new InflaterInputStream(
                new ByteArrayInputStream(body, HEAD_BYTES, body.length - HEAD_BYTES), inflater, 1 << 14)) {
            ByteBuffer in = ByteBuffer.wrap(inflated.readAllBytes());
            List<String> messages = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                read(block.column(in.getLong()), messages, in);
            }
            while (in.hasRemaining()) {
                block.keep(in.getInt(), Records.readFrom(in));
            }
            if (withAllocations) {
                readOutcomes(block, head.position(HEAD_BYTES + (int) inflater.getBytesRead()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            inflater.end();
        }
        return block;
    }

    private static void readOutcomes(Block block, ByteBuffer in) {
        for (int offset = 0; in.hasRemaining(); offset++) {
            byte[] outcome = new byte[in.getInt()];
            in.get(outcome);
            if (outcome.length > 0) {
                block.keep(offset, new KeptOutcome(outcome));
            }
        }
    }

    private static void read(Column column, List<String> messages, ByteBuffer in) {
        in.get(column.states);
        for (int offset = 0; offset < column.states.length; offset++) {
            if (column.state(offset) == Column.State.VALUE) {
                column.set(offset, in.getDouble());
            }
        }
        for (int offset = 0; offset < column.states.length; offset++) {
            if (column.state(offset) == Column.State.FAILED) {
                int number = in.getInt();
                if (number == messages.size()) {
                    byte[] text = new byte[in.getInt()];
                    in.get(text);
                    messages.add(new String(text, UTF_8));
                }
                column.fail(offset, messages.get(number));
            }
        }
    }
}
