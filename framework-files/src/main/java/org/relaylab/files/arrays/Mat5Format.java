package org.relaylab.files.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes MAT v5, little-endian and not compressed, which MATLAB, Octave and SciPy all read. */
final class Mat5Format implements ArrayFormat {
    /** MATLAB reads variables under 2³¹ bytes, their description included. */
    static final int MOST_BYTES = Integer.MAX_VALUE - 1024;

    /** MATLAB allows 63 characters, and a number may be added. */
    private static final int LONGEST_NAME = 58;

    @Override
    public String legalName(String wanted) {
        String name = wanted.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "x");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    @Override
    public Entry numbers(Cells cells) {
        return (name, out) -> {
            int arrayClass = cells.areIntegers() ? Mat5.INT64_CLASS : Mat5.DOUBLE_CLASS;
            startMatrix(out, name, arrayClass, cells.shape(), Mat5.TAG_BYTES + cells.bytes());
            out.write(words(cells.areIntegers() ? Mat5.INT64 : Mat5.DOUBLE, (int) cells.bytes()));
            cells.writeTo(out, true);
        };
    }

    @Override
    public Entry strings(List<String> values) {
        return (name, out) -> {
            ByteArrayOutputStream cells = new ByteArrayOutputStream();
            for (String value : values) {
                writeString(cells, value);
            }
            startMatrix(out, name, Mat5.CELL_CLASS, new int[] {values.size()}, cells.size());
            cells.writeTo(out);
        };
    }

    private static void writeString(OutputStream out, String value) throws IOException {
        // UTF-16 is MATLAB's own, but SciPy needs each character to be one unit.
        int length = value.codePointCount(0, value.length());
        byte[] text = length == value.length()
                ? element(Mat5.UTF16, value.getBytes(StandardCharsets.UTF_16LE))
                : element(Mat5.UTF32, value.getBytes(Charset.forName("UTF-32LE")));
        startMatrix(out, "", Mat5.CHAR_CLASS, new int[] {Math.min(1, length), length}, text.length);
        out.write(text);
    }

    private static void startMatrix(OutputStream out, String name, int arrayClass, int[] shape, long contentBytes)
            throws IOException {
        int[] axes = IntStream.range(0, Math.max(2, shape.length))
                .map(axis -> axis < shape.length ? shape[axis] : 1)
                .toArray();
        ByteArrayOutputStream description = new ByteArrayOutputStream();
        description.writeBytes(element(Mat5.UINT32, words(arrayClass, 0)));
        description.writeBytes(element(Mat5.INT32, words(axes)));
        description.writeBytes(element(Mat5.INT8, name.getBytes(UTF_8)));
        out.write(words(Mat5.MATRIX, Math.toIntExact(description.size() + contentBytes)));
        description.writeTo(out);
    }

    private static byte[] element(int type, byte[] bytes) {
        return ByteBuffer.allocate(Mat5.TAG_BYTES + bytes.length + Mat5.padding(bytes.length))
                .put(words(type, bytes.length))
                .put(bytes)
                .array();
    }

    private static byte[] words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    @Override
    public void write(Map<String, Entry> entries, OutputStream out) throws IOException {
        String title = "MATLAB 5.0 MAT-file, written by relaylab";
        String ending = "\0".repeat(8) + "\0\1IM"; // No objects, version 1.0, little-endian.
        out.write((title + " ".repeat(Mat5.HEADER_BYTES - title.length() - ending.length()) + ending).getBytes(UTF_8));
        for (Map.Entry<String, Entry> variable : entries.entrySet()) {
            variable.getValue().write(variable.getKey(), out);
        }
    }
}
