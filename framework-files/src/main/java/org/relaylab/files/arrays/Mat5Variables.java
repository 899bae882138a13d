package org.relaylab.files.arrays;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;

/**
 * Finds the variables of a MAT v5 file, each of which may be compressed. The library MFL cannot take its place: version
 * 0.5.15 skips a compressed variable's checksum, and refuses Octave's files that hold a tiny matrix of characters.
 */
final class Mat5Variables implements FileVariables {
    private record Element(long start, long length, boolean isCompressed) {}

    private interface Reading<T> {
        T from(Mat5Matrix matrix, long mostBytes) throws IOException;
    }

    private final Path path;
    private final ByteOrder order;
    private final Map<String, Element> elements = new LinkedHashMap<>();

    Mat5Variables(Path path, boolean littleEndian) throws IOException {
        this.path = path;
        order = littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        long end = Files.size(path);
        for (long position = Mat5.HEADER_BYTES; position < end; ) {
            Element element = elementAt(position);
            position = element.start() + element.length();
            if (position > end) {
                throw new EOFException();
            }
            try (InputStream in = open(element)) {
                String name = new Mat5Matrix(in, order).name();
                if (!name.isEmpty()) { // MATLAB keeps its objects' data in a nameless variable.
                    elements.put(name, element);
                }
            }
        }
    }

    private Element elementAt(long position) throws IOException {
        try (InputStream in = from(position)) {
            ByteBuffer tag = NumberType.take(in, Mat5.TAG_BYTES, order);
            int type = tag.getInt();
            if (type != Mat5.MATRIX && type != Mat5.COMPRESSED) {
                throw new IOException("no variable starts at byte " + position);
            }
            long length = Integer.toUnsignedLong(tag.getInt());
            boolean isCompressed = type == Mat5.COMPRESSED;
            return new Element(
                    position + Mat5.TAG_BYTES, isCompressed ? length : Mat5.matrixLength(length), isCompressed);
        }
    }

    private InputStream from(long position) throws IOException {
        return new BufferedInputStream(
                Channels.newInputStream(FileChannel.open(path).position(position)));
    }

    /** Returns a stream that starts at a matrix element's tag. */
    private InputStream open(Element element) throws IOException {
        return element.isCompressed()
                ? new InflaterInputStream(from(element.start()))
                : from(element.start() - Mat5.TAG_BYTES);
    }

    @Override
    public List<String> names() {
        return List.copyOf(elements.keySet());
    }

    @Override
    public NumericArray read(String name) throws IOException {
        return read(name, Mat5Matrix::values);
    }

    @Override
    public NumericArray gather(String name, FieldPath fields) throws IOException {
        return read(name, (matrix, mostBytes) -> matrix.gather(fields, mostBytes));
    }

    @Override
    public List<String> strings(String name) throws IOException {
        return read(name, (matrix, mostBytes) -> matrix.strings());
    }

    private <T> T read(String name, Reading<T> reading) throws IOException {
        Element element = requireNonNull(elements.get(name));
        try (InputStream in = open(element)) {
            T array = reading.from(
                    new Mat5Matrix(in, order),
                    element.length() * (element.isCompressed() ? Claim.BEST_COMPRESSION : 1));
            // The checksum is at the stream's end.
            if (element.isCompressed() && in.skip(Mat5.TAG_BYTES) == Mat5.TAG_BYTES) {
                throw new IOException("it holds more values than its shape");
            }
            return array;
        }
    }
}
