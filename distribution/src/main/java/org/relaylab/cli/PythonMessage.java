package org.relaylab.cli;

import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.NumericArray;

/**
 * What Python sends: the length of a JSON header as 4 bytes, the header, and then the numbers of each array that it lists
 * under {@code arrays}. Numbers are float64, little-endian and in C order.
 */
record PythonMessage(Node.Mapping header, Map<String, NumericArray> arrays) {
    private static final int BLOCK = 8192;

    /** Reads the next one, or throws an {@link EOFException} if Python has gone. */
    static PythonMessage read(DataInputStream in) throws IOException {
        Node.Mapping header;
        try (JsonParser parser = JsonReader.open(new ByteArrayInputStream(in.readNBytes(in.readInt())))) {
            if (parser.nextToken() == null) {
                throw new EOFException();
            }
            header = (Node.Mapping) new JsonReader(parser, Location.of("Python"), new Mistakes()).tree();
        }
        Map<String, NumericArray> arrays = new LinkedHashMap<>();
        for (Node.Entry array : entries(header, "arrays")) {
            int[] shape = array.value().items().stream()
                    .mapToInt(length -> Integer.parseInt(length.text()))
                    .toArray();
            arrays.put(
                    array.key(),
                    NumericArray.of(shape, numbers(in, Arrays.stream(shape).reduce(1, Math::multiplyExact))));
        }
        return new PythonMessage(header, arrays);
    }

    private static double[] numbers(DataInputStream in, int count) throws IOException {
        double[] numbers = new double[count];
        byte[] block = new byte[Math.min(count, BLOCK) * Double.BYTES];
        for (int first = 0; first < count; first += BLOCK) {
            int length = Math.min(BLOCK, count - first);
            in.readFully(block, 0, length * Double.BYTES);
            ByteBuffer.wrap(block)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(numbers, first, length);
        }
        return numbers;
    }

    private static List<Node.Entry> entries(Node.Mapping header, String key) {
        return header.get(key).map(map -> ((Node.Mapping) map).entries()).orElse(List.of());
    }

    /** Returns the text under a key that must be there. */
    String text(String key) {
        return header.get(key).orElseThrow().text();
    }

    List<String> texts(String key) {
        return header.get(key).stream()
                .flatMap(list -> list.items().stream())
                .map(Node::text)
                .toList();
    }

    boolean flag(String key) {
        return header.get(key).map(Values::flag).orElse(false);
    }

    /** Returns the value of one of the user's keywords, whose mistakes then point to that keyword. */
    Optional<Node> keyword(String name) {
        return header.get(name).map(value -> value.movedTo(Location.of(name)));
    }

    /** Returns the arrays, and the lists under {@code texts}, that are named {@code GROUP.NAME}, by their NAME. */
    ArrayFile group(String group) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        entries(header, "texts")
                .forEach(list -> texts.put(
                        list.key(),
                        list.value().items().stream().map(Node::text).toList()));
        return ArrayFile.of(group, within(group + ".", arrays), within(group + ".", texts));
    }

    private static <T> Map<String, T> within(String prefix, Map<String, T> all) {
        Map<String, T> within = new LinkedHashMap<>();
        all.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                within.put(name.substring(prefix.length()), value);
            }
        });
        return within;
    }
}
