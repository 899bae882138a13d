package org.relaylab.files.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** NumPy's format for one array: a magic string, a version, a header that is a Python dict, and the values. */
final class Npy {
    static final String MAGIC = "\u0093NUMPY";
    static final String EXTENSION = ".npy";

    private static final int LONGEST_HEADER = 65_535;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:\\[|['\"]([<>|=]?)([^'\"]{1,20})['\"])");
    private static final Pattern NUMERIC = Pattern.compile("[biufc]\\d{1,2}");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([^)]*)\\)");
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,18})L?");

    /** Opens an array's bytes from their start. */
    interface Opener {
        InputStream open() throws IOException;
    }

    /** What comes before the values. The code is NumPy's name of their type, such as f8. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Header(String code, ByteOrder order, boolean fortran, long[] shape) {
        static Header of(InputStream in) throws IOException {
            String dict = readHeader(in);
            Matcher type = find(TYPE, dict);
            return new Header(
                    Objects.requireNonNullElse(type.group(2), "V"),
                    ">".equals(type.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                    find(ORDER, dict).group(1).equals("True"),
                    Npy.shape(find(SHAPE, dict).group(1)));
        }
    }

    private Npy() {}

    /**
     * Reads an array.
     *
     * @param mostBytes how long the stream can be
     */
    static NumericArray read(InputStream in, long mostBytes) throws IOException {
        Header header = Header.of(in);
        NumberType type = numberType(header.code());
        int parts = header.code().startsWith("c") ? 2 : 1;
        Claim claim = new Claim(header.shape(), mostBytes / type.bytes / parts, parts * Double.BYTES);
        double[] real = claim.allocate();
        double[] imaginary = parts == 2 ? claim.allocate() : null;
        type.read(in, header.order(), new Walk(claim.shape(), header.fortran()), real, imaginary);
        return new NumericArray(claim.shape(), real, imaginary, header.code().startsWith("b"));
    }

    /** Reads a header, and returns rows that are read when they are asked for. Only a real array in C order has them. */
    static Optional<ArrayRows> rows(InputStream in, long mostBytes, Opener again) throws IOException {
        Header header = Header.of(in);
        if (header.code().startsWith("c") || header.fortran()) {
            return Optional.empty();
        }
        NumberType type = numberType(header.code());
        Claim claim = new Claim(header.shape(), mostBytes / type.bytes, 0);
        return Optional.of(new ArrayRows(claim.shape(), (first, count) -> {
            try (InputStream values = again.open()) {
                var unused = readHeader(values);
                values.skipNBytes(first * type.bytes);
                double[] row = new double[count];
                type.read(values, header.order(), new Walk(new int[] {count}, false), row, null);
                return row;
            }
        }));
    }

    /** Reads an array of Unicode strings, which all take the same room. */
    static List<String> readStrings(InputStream in) throws IOException {
        Header header = Header.of(in);
        if (!header.code().matches("U\\d{1,9}")) {
            throw Names.notText();
        }
        int width = Integer.parseInt(header.code().substring(1));
        int count = Names.requireFew(Claim.values(header.shape()));
        int bytes = Names.requireFew((double) count * width * Integer.BYTES);
        IntBuffer characters = NumberType.take(in, bytes, header.order()).asIntBuffer();
        return Names.rows(count, width, (row, column) -> characters.get(row * width + column));
    }

    private static String readHeader(InputStream in) throws IOException {
        String start = text(in, MAGIC.length() + 2);
        int version = start.charAt(MAGIC.length());
        if (!start.startsWith(MAGIC) || version < 1 || version > 3) {
            throw new IOException("it is not in version 1, 2 or 3 of the NPY format");
        }
        long length = version == 1
                ? Short.toUnsignedInt(
                        NumberType.take(in, 2, ByteOrder.LITTLE_ENDIAN).getShort())
                : Integer.toUnsignedLong(
                        NumberType.take(in, 4, ByteOrder.LITTLE_ENDIAN).getInt());
        if (length > LONGEST_HEADER) {
            throw new IOException("its header claims " + length + " bytes");
        }
        return text(in, (int) length);
    }

    private static String text(InputStream in, int length) throws IOException {
        return new String(NumberType.take(in, length, ByteOrder.LITTLE_ENDIAN).array(), StandardCharsets.ISO_8859_1);
    }

    private static Matcher find(Pattern field, String header) throws IOException {
        Matcher matcher = field.matcher(header);
        if (!matcher.find()) {
            throw new IOException("its header lacks the type, the order or the shape");
        }
        return matcher;
    }

    private static NumberType numberType(String code) {
        char kind = code.charAt(0);
        if (!NUMERIC.matcher(code).matches()) {
            throw FileVariables.notNumeric(
                    switch (kind) {
                        case 'O' -> "an array of pickled Python objects, which are never loaded";
                        case 'U', 'S' -> "text";
                        case 'V' -> "an array of records";
                        default -> "of the type " + code;
                    });
        }
        int bytes = Integer.parseInt(code.substring(1));
        return (kind == 'c' ? NumberType.of('f', bytes / 2) : NumberType.of(kind == 'b' ? 'u' : kind, bytes))
                .orElseThrow(() -> new IllegalArgumentException("is of the type " + code
                        + ", whose bits differ between machines. Save it as float64 or complex128"));
    }

    private static long[] shape(String tuple) throws IOException {
        String[] lengths = Arrays.stream(tuple.split(",", -1))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toArray(String[]::new);
        long[] shape = new long[lengths.length];
        for (int axis = 0; axis < shape.length; axis++) {
            Matcher length = LENGTH.matcher(lengths[axis]);
            if (!length.matches() || axis >= Claim.MOST_AXES) {
                throw new IOException("its header claims a shape that no array has");
            }
            shape[axis] = Long.parseLong(length.group(1));
        }
        return shape;
    }

    /** Returns all that comes before the values of a little-endian array in C order. */
    static byte[] header(String type, int... shape) {
        String lengths = Arrays.stream(shape).mapToObj(length -> length + ",").collect(Collectors.joining(" "));
        String dict = "{'descr': '<" + type + "', 'fortran_order': False, 'shape': (" + lengths + "), }";
        int before = MAGIC.length() + 4;
        String padded = dict + " ".repeat(Math.floorMod(-(before + dict.length() + 1), 64)) + "\n";
        return ByteBuffer.allocate(before + padded.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MAGIC.getBytes(StandardCharsets.ISO_8859_1))
                .put(new byte[] {1, 0})
                .putShort((short) padded.length())
                .put(padded.getBytes(StandardCharsets.ISO_8859_1))
                .array();
    }
}
