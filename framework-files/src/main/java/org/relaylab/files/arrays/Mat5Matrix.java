package org.relaylab.files.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads one variable of a MAT v5 file: its description at once, and its values if they are asked for. */
final class Mat5Matrix {
    private static final int LONGEST_DESCRIPTION = 4096;
    private static final int LONGEST_FIELD_LIST = 1 << 20;

    /** A tag, with where its bytes are: a small element has them in the tag's second half. */
    private record Tag(int type, long length, InputStream bytes, int padding) {}

    private final InputStream in;
    private final ByteOrder order;
    private final long length;
    private final int flags;
    private final long[] shape;
    private final String name;

    Mat5Matrix(InputStream in, ByteOrder order) throws IOException {
        this(in, order, tag(in, order));
    }

    private Mat5Matrix(InputStream in, ByteOrder order, Tag matrix) throws IOException {
        this.in = in;
        this.order = order;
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
            throw FileVariables.notNumeric(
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
        return new NumericArray(
                claim.shape(), real, isComplex ? part(tag(), claim) : null, (flags & Mat5.LOGICAL_FLAG) != 0);
    }

    /** Reads the values that lie at the end of a path through structs and cells. */
    NumericArray gather(FieldPath path, long mostBytes) throws IOException {
        if (arrayClass() == Mat5.CELL_CLASS) {
            return Elements.join(shape, mostBytes, () -> gatherElement(path.intoCell(), mostBytes));
        }
        if (arrayClass() == Mat5.STRUCT_CLASS) {
            List<String> fields = fieldNames();
            String field = path.choose(fields);
            int before = fields.indexOf(field);
            return Elements.join(shape, mostBytes, () -> {
                skipElements(before);
                NumericArray values = gatherElement(path.intoField(field), mostBytes);
                skipElements(fields.size() - before - 1);
                return values;
            });
        }
        path.requireEnd();
        return values(mostBytes);
    }

    /** Reads the rows of a matrix of characters, or of each one in a cell array. */
    List<String> strings() throws IOException {
        if (arrayClass() != Mat5.CELL_CLASS) {
            return characterRows();
        }
        int cells = Names.requireFew(Claim.values(shape));
        List<String> strings = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            Tag element = tag();
            if (element.length() == 0) {
                throw Names.notText();
            }
            CountingStream inside = new CountingStream(in);
            strings.add(String.join(" ", new Mat5Matrix(inside, order, element).characterRows()));
            in.skipNBytes(Mat5.matrixLength(element.length()) - inside.count());
        }
        return strings;
    }

    private List<String> characterRows() throws IOException {
        if (arrayClass() != Mat5.CHAR_CLASS || shape.length != 2) {
            throw Names.notText();
        }
        Tag tag = tag();
        ByteBuffer bytes = NumberType.take(tag.bytes(), Names.requireFew((double) tag.length()), order);
        in.readNBytes(tag.padding());
        String ending = order.equals(ByteOrder.LITTLE_ENDIAN) ? "LE" : "BE";
        Charset encoding = switch (tag.type()) {
            case Mat5.UINT16, Mat5.UTF16 -> Charset.forName("UTF-16" + ending);
            case Mat5.UTF32 -> Charset.forName("UTF-32" + ending);
            default -> UTF_8;
        };
        int[] characters = encoding.decode(bytes).codePoints().toArray();
        int rows = (int) shape[0];
        // The characters are stored column by column.
        return rows <= 0
                ? List.of()
                : Names.rows(rows, characters.length / rows, (row, column) -> characters[column * rows + row]);
    }

    /** A struct gives the room that each name takes, and then the names, padded with zeros. */
    private List<String> fieldNames() throws IOException {
        ByteBuffer room = description();
        int each = room.remaining() == Integer.BYTES ? room.getInt() : 0;
        byte[] names = description(LONGEST_FIELD_LIST).array();
        if (names.length > 0 && (each <= 0 || names.length % each != 0)) {
            throw new IOException("a struct's field names are damaged");
        }
        List<String> fields = new ArrayList<>();
        for (int start = 0; start < names.length; start += each) {
            fields.add(new String(names, start, each, UTF_8).split("\0", 2)[0]);
        }
        return fields;
    }

    private NumericArray gatherElement(FieldPath path, long mostBytes) throws IOException {
        Tag element = tag();
        if (element.length() == 0) {
            return new NumericArray(new int[2], new double[0], null, false);
        }
        CountingStream inside = new CountingStream(in);
        NumericArray values = new Mat5Matrix(inside, order, element).gather(path, mostBytes);
        in.skipNBytes(Mat5.matrixLength(element.length()) - inside.count());
        return values;
    }

    private void skipElements(int count) throws IOException {
        for (int skipped = 0; skipped < count; skipped++) {
            Tag element = tag();
            if (element.type() != Mat5.MATRIX) {
                throw new IOException("a struct's field is damaged");
            }
            in.skipNBytes(Mat5.matrixLength(element.length()));
        }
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
            case Mat5.UINT16 -> NumberType.U2;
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
        return description(LONGEST_DESCRIPTION);
    }

    private ByteBuffer description(int mostBytes) throws IOException {
        Tag tag = tag();
        if (tag.length() > mostBytes) {
            throw new IOException("a variable's header claims " + tag.length() + " bytes");
        }
        ByteBuffer bytes = NumberType.take(tag.bytes(), (int) tag.length(), order);
        in.readNBytes(tag.padding());
        return bytes;
    }

    private Tag tag() throws IOException {
        return tag(in, order);
    }

    private static Tag tag(InputStream in, ByteOrder order) throws IOException {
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
