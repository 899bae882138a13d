package org.relaylab.files.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads one variable of a MAT v5 file: its description at once, and its values if they are asked for. */
final class Mat5Matrix {
    private static final int LONGEST_DESCRIPTION = 4096;

    /** A tag, with where its bytes are: a small element has them in the tag's second half. */
    private record Tag(int type, long length, InputStream bytes, int padding) {}

    private final InputStream in;
    private final ByteOrder order;
    private final long length;
    private final int flags;
    private final long[] shape;
    private final String name;

    Mat5Matrix(InputStream in, ByteOrder order) throws IOException {
        this.in = in;
        this.order = order;
        Tag matrix = tag();
        ByteBuffer flagWords = description();
        if (matrix.type() != Mat5.MATRIX || flagWords.remaining() != 2 * Integer.BYTES) {
            throw new IOException("a variable's header is damaged");
        }
        length = matrix.length();
        flags = flagWords.getInt();
        ByteBuffer lengths = arrayClass() == Mat5.OPAQUE_CLASS ? ByteBuffer.allocate(0) : description();
        shape = new long[lengths.remaining() / Integer.BYTES];
        Arrays.setAll(shape, axis -> lengths.getInt(axis * Integer.BYTES));
        name = new String(description().array(), UTF_8);
    }

    String name() {
        return name;
    }

    private int arrayClass() {
        return flags & 0xFF;
    }

    /**
     * Reads the values.
     *
     * @param mostBytes how long the stream can be
     */
    NumericArray values(long mostBytes) throws IOException {
        if (arrayClass() < Mat5.DOUBLE_CLASS || arrayClass() > Mat5.UINT64_CLASS) {
            throw Variables.notNumeric(
                    switch (arrayClass()) {
                        case Mat5.CELL_CLASS -> "a cell array";
                        case Mat5.STRUCT_CLASS -> "a struct";
                        case Mat5.CHAR_CLASS -> "text";
                        case Mat5.SPARSE_CLASS -> "a sparse matrix";
                        default -> "a MATLAB object";
                    });
        }
        boolean isComplex = (flags & Mat5.COMPLEX_FLAG) != 0;
        Tag first = tag();
        long room = Math.min(first.length(), Math.min(length, mostBytes));
        Claim claim = new Claim(shape, room / storedType(first).bytes, isComplex ? 2 * Double.BYTES : Double.BYTES);
        double[] real = part(first, claim);
        return new NumericArray(claim.shape(), real, isComplex ? part(tag(), claim) : null);
    }

    private double[] part(Tag tag, Claim claim) throws IOException {
        NumberType type = storedType(tag);
        if (tag.length() != (long) claim.size() * type.bytes) {
            throw new IOException("its values do not fit its shape, " + Claim.sizes(shape));
        }
        double[] values = claim.allocate();
        type.read(tag.bytes(), order, new Walk(claim.shape(), true), values, null);
        in.readNBytes(tag.padding());
        return values;
    }

    /** The class does not tell this: MATLAB stores whole doubles in the smallest type that holds them. */
    private static NumberType storedType(Tag tag) throws IOException {
        return switch (tag.type()) {
            case Mat5.INT8 -> NumberType.I1;
            case 2 -> NumberType.U1;
            case 3 -> NumberType.I2;
            case 4 -> NumberType.U2;
            case Mat5.INT32 -> NumberType.I4;
            case Mat5.UINT32 -> NumberType.U4;
            case 7 -> NumberType.F4;
            case Mat5.DOUBLE -> NumberType.F8;
            case Mat5.INT64 -> NumberType.I8;
            case 13 -> NumberType.U8;
            default -> throw new IOException("its values are of the unknown type " + tag.type());
        };
    }

    private ByteBuffer description() throws IOException {
        Tag tag = tag();
        if (tag.length() > LONGEST_DESCRIPTION) {
            throw new IOException("a variable's header claims " + tag.length() + " bytes");
        }
        ByteBuffer bytes = NumberType.take(tag.bytes(), (int) tag.length(), order);
        in.readNBytes(tag.padding());
        return bytes;
    }

    private Tag tag() throws IOException {
        ByteBuffer words = NumberType.take(in, Mat5.TAG_BYTES, order);
        int first = words.getInt();
        if (first >>> 16 != 0) {
            byte[] small = new byte[Integer.BYTES];
            words.get(small);
            return new Tag(first & 0xFFFF, first >>> 16, new ByteArrayInputStream(small), 0);
        }
        long bytes = Integer.toUnsignedLong(words.getInt());
        return new Tag(first, bytes, in, Mat5.padding(bytes));
    }
}
