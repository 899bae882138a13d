package org.relaylab.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.relaylab.api.ArrayColumn;
import org.relaylab.documents.JsonWriter;
import org.relaylab.documents.Node;
import org.relaylab.documents.text.JsonLine;
import org.relaylab.model.networks.Row;

/** What is sent to Python. It is laid out like a {@link PythonMessage}, behind a mark. */
final class PythonReply {
    /** Java itself may print to standard output, so Python skips whatever comes before these bytes. */
    private static final byte[] MARK = {0, 'r', 'l', 0};

    private final Map<String, JsonLine.Fields> fields = new LinkedHashMap<>();
    private final Map<String, Stack> arrays = new LinkedHashMap<>();

    /** One column of rows that are alike. */
    private record Stack(ArrayColumn column, List<Row> rows) {}

    /** Returns what Python calls an array: {@code source_relay} for {@code sourceRelay}. A protocol's variables keep their names. */
    static String name(ArrayColumn column) {
        return column.group().equals("variables") ? column.name() : snakeCase(column.name());
    }

    static String snakeCase(String name) {
        StringBuilder words = new StringBuilder();
        for (int index = 0; index < name.length(); index++) {
            char letter = name.charAt(index);
            words.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
        }
        return words.toString();
    }

    /** Adds text, a number, a truth value, a {@link Node.Mapping}, or a list of these. */
    PythonReply with(String key, Object value) {
        fields.put(key, out -> write(out, value));
        return this;
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Node.Mapping mapping) {
            out.writeRawValue(JsonWriter.line(mapping));
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }

    /** Adds rows that are alike, as an array {@code GROUP.NAME} for each column. Its first axis runs over the rows. */
    PythonReply withRows(String group, List<Row> rows) {
        rows.get(0)
                .arrays()
                .keySet()
                .forEach(column -> arrays.put(group + "." + name(column), new Stack(column, rows)));
        return this;
    }

    /** Adds rows as the group {@code networks}, with the names of their limits and listeners. */
    PythonReply withNetworks(List<Row> rows) {
        rows.get(0).shape().names().forEach((variable, names) -> with("networks." + snakeCase(variable), names));
        return withRows("networks", rows);
    }

    void writeTo(DataOutputStream out) throws IOException {
        byte[] header = JsonLine.of(this::writeHeader).getBytes(StandardCharsets.UTF_8);
        out.write(MARK);
        out.writeInt(header.length);
        out.write(header);
        for (Stack stack : arrays.values()) {
            for (Row row : stack.rows()) {
                double[] values = Objects.requireNonNull(row.arrays().get(stack.column()));
                ByteBuffer bytes =
                        ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
                bytes.asDoubleBuffer().put(values);
                out.write(bytes.array());
            }
        }
        out.flush();
    }

    private void writeHeader(JsonGenerator out) throws IOException {
        for (Map.Entry<String, JsonLine.Fields> field : fields.entrySet()) {
            out.writeFieldName(field.getKey());
            field.getValue().write(out);
        }
        out.writeArrayFieldStart("arrays");
        for (Map.Entry<String, Stack> array : arrays.entrySet()) {
            ArrayColumn column = array.getValue().column();
            List<Row> rows = array.getValue().rows();
            int[] lengths = rows.get(0).shape().lengths(column, rows.size());
            out.writeStartArray();
            out.writeString(array.getKey());
            out.writeArray(lengths, 0, lengths.length);
            out.writeBoolean(column.kind() == ArrayColumn.Kind.INDEX || column.kind() == ArrayColumn.Kind.WHOLE);
            out.writeEndArray();
        }
        out.writeEndArray();
    }
}
