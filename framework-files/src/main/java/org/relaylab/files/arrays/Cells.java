package org.relaylab.files.arrays;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** An array that is being filled. It lives in a mapped file, not on the heap. Threads may set different cells at once. */
public final class Cells {
    /** One mapping holds under 2 GB, so an array has one for each 2²⁷ cells. */
    private static final int SEGMENT_BITS = 27;

    private static final int SEGMENT = 1 << SEGMENT_BITS;
    private static final int BLOCK = 8192;

    private final int[] shape;
    private final boolean areIntegers;
    private final long size;
    private final List<LongBuffer> segments = new ArrayList<>();

    /** Takes room at the end of a spool. */
    Cells(FileChannel spool, int[] shape, boolean areIntegers) throws IOException {
        this.shape = shape;
        this.areIntegers = areIntegers;
        size = Arrays.stream(shape).asLongStream().reduce(1, Math::multiplyExact);
        long start = spool.position();
        appendBlanks(spool);
        for (long first = 0; first < size; first += SEGMENT) {
            long bytes = Math.min(SEGMENT, size - first) * Long.BYTES;
            segments.add(spool.map(FileChannel.MapMode.READ_WRITE, start + first * Long.BYTES, bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asLongBuffer());
        }
    }

    /** A full disk is an exception here; behind a mapping it would be a crash. */
    private void appendBlanks(FileChannel spool) throws IOException {
        ByteBuffer blanks = newBlock();
        while (blanks.hasRemaining()) {
            blanks.putLong(bits(Double.NaN));
        }
        for (long left = size; left > 0; left -= BLOCK) {
            blanks.clear().limit((int) Math.min(left, BLOCK) * Long.BYTES);
            while (blanks.hasRemaining()) {
                spool.write(blanks);
            }
        }
    }

    /**
     * Sets a value, which must be whole in an array of integers. There NaN is −1, which is no index.
     *
     * @param index flat, in C order: the last axis runs fastest
     */
    public void set(long index, double value) {
        Objects.checkIndex(index, size);
        segments.get((int) (index >> SEGMENT_BITS)).put((int) (index % SEGMENT), bits(value));
    }

    private long bits(double value) {
        return areIntegers ? (Double.isNaN(value) ? -1 : (long) value) : Double.doubleToLongBits(value);
    }

    int[] shape() {
        return shape;
    }

    boolean areIntegers() {
        return areIntegers;
    }

    long bytes() {
        return size * Long.BYTES;
    }

    /** Writes all values, little-endian, in Fortran or C order. */
    void writeTo(OutputStream out, boolean fortran) throws IOException {
        Walk walk = new Walk(shape, fortran);
        ByteBuffer block = newBlock();
        for (long left = size; left > 0; left -= BLOCK) {
            block.clear().limit((int) Math.min(left, BLOCK) * Long.BYTES);
            while (block.hasRemaining()) {
                long index = walk.next();
                block.putLong(segments.get((int) (index >> SEGMENT_BITS)).get((int) (index % SEGMENT)));
            }
            out.write(block.array(), block.arrayOffset(), block.limit());
        }
    }

    private static ByteBuffer newBlock() {
        return ByteBuffer.allocate(BLOCK * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }
}
