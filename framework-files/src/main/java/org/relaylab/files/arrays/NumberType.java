package org.relaylab.files.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one number is stored. The names are NumPy's: signed, unsigned or floating, and the bytes. */
enum NumberType {
    I1(1),
    I2(2),
    I4(4),
    I8(8),
    U1(1),
    U2(2),
    U4(4),
    U8(8),
    F2(2),
    F4(4),
    F8(8);

    private static final int BLOCK = 4096;

    final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    static Optional<NumberType> of(char kind, int bytes) {
        String name = Character.toUpperCase(kind) + Integer.toString(bytes);
        return Arrays.stream(values()).filter(type -> type.name().equals(name)).findFirst();
    }

    /** Fills an array from a stream, or two arrays where real and imaginary parts take turns. */
    void read(InputStream in, ByteOrder order, Walk walk, double[] first, double @Nullable [] second)
            throws IOException {
        for (int left = first.length; left > 0; left -= BLOCK) {
            int length = Math.min(left, BLOCK) * bytes * (second == null ? 1 : 2);
            read(take(in, length, order), walk, first, second);
        }
    }

    /** Does the same with what remains of a buffer. */
    void read(ByteBuffer block, Walk walk, double[] first, double @Nullable [] second) {
        while (block.hasRemaining()) {
            int index = (int) walk.next();
            first[index] = next(block);
            if (second != null) {
                second[index] = next(block);
            }
        }
    }

    /** Reads exactly so many bytes. */
    static ByteBuffer take(InputStream in, int length, ByteOrder order) throws IOException {
        byte[] block = in.readNBytes(length);
        if (block.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(block).order(order);
    }

    private double next(ByteBuffer block) {
        return switch (this) {
            case I1 -> block.get();
            case I2 -> block.getShort();
            case I4 -> block.getInt();
            case I8 -> (double) block.getLong();
            case U1 -> Byte.toUnsignedInt(block.get());
            case U2 -> Short.toUnsignedInt(block.getShort());
            case U4 -> (double) Integer.toUnsignedLong(block.getInt());
            case U8 -> unsigned(block.getLong());
            case F2 -> half(block.getShort());
            case F4 -> block.getFloat();
            case F8 -> block.getDouble();
        };
    }

    private static double unsigned(long bits) {
        // Halving keeps the lowest bit, so that the result is rounded as the whole number would be.
        return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double magnitude = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb((double) (fraction | 0x400), exponent - 25);
        };
        return bits < 0 ? -magnitude : magnitude;
    }
}
