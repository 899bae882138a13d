package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;

/** Writes a row's arrays as fields of a JSON object. An array that holds only NaN is left out. */
final class JsonRowWriter {
    private final JsonGenerator out;
    private final Row row;
    private final DoubleFunction<String> spelling;

    private JsonRowWriter(JsonGenerator out, Row row, DoubleFunction<String> spelling) {
        this.out = out;
        this.row = row;
        this.spelling = spelling;
    }

    /**
     * Writes into the object that is open.
     *
     * @param spelling gives the digits of a number that need not be whole
     */
    static void write(JsonGenerator out, Row row, DoubleFunction<String> spelling) throws IOException {
        Map<String, List<ArrayColumn>> groups = row.arrays().keySet().stream()
                .filter(column -> !Arrays.stream(row.get(column)).allMatch(Double::isNaN))
                .collect(Collectors.groupingBy(ArrayColumn::group, LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<ArrayColumn>> group : groups.entrySet()) {
            new JsonRowWriter(out, row, spelling).writeGroup(group.getKey(), group.getValue());
        }
    }

    private void writeGroup(String group, List<ArrayColumn> columns) throws IOException {
        List<ArrayAxis> axes = columns.get(0).axes();
        if (group.isEmpty()) {
            writeFields(columns, 0);
        } else if (axes.contains(ArrayAxis.LIMIT)) {
            out.writeArrayFieldStart(group);
            for (int index = 0; index < row.shape().limits().size(); index++) {
                out.writeStartObject();
                out.writeStringField("name", row.shape().limits().get(index));
                writeFields(columns, index);
                out.writeEndObject();
            }
            out.writeEndArray();
        } else if (axes.contains(ArrayAxis.LISTENER)) {
            out.writeObjectFieldStart(group);
            for (int index = 0; index < row.shape().listeners().size(); index++) {
                writeObject(row.shape().listeners().get(index), columns, index);
            }
            out.writeEndObject();
        } else {
            writeObject(group, columns, 0);
        }
    }

    private void writeObject(String key, List<ArrayColumn> columns, int entry) throws IOException {
        out.writeObjectFieldStart(key);
        writeFields(columns, entry);
        out.writeEndObject();
    }

    /** Writes the part of each column that belongs to one entry of a named axis, or all of it if it has no such axis. */
    private void writeFields(List<ArrayColumn> columns, int entry) throws IOException {
        for (ArrayColumn column : columns) {
            out.writeFieldName(column.key());
            int[] lengths = row.shape().axes(column).stream()
                    .filter(axis -> !Shape.NAMED_AXES.contains(axis))
                    .mapToInt(row.shape()::length)
                    .toArray();
            writeLists(column, row.get(column), lengths, 0, entry);
        }
    }

    private void writeLists(ArrayColumn column, double[] values, int[] lengths, int level, int place)
            throws IOException {
        if (level < lengths.length) {
            out.writeStartArray();
            for (int index = 0; index < lengths[level]; index++) {
                writeLists(column, values, lengths, level + 1, place * lengths[level] + index);
            }
            out.writeEndArray();
        } else if (column.group().equals(NetworkColumns.POWER)) {
            // A budget is a quantity, as in an experiment.
            out.writeString(spelling.apply(values[place]) + " " + column.unit());
        } else {
            switch (column.kind()) {
                case AMOUNT, REAL -> out.writeNumber(spelling.apply(values[place]));
                case INDEX, WHOLE -> out.writeNumber((long) values[place]);
                case FLAG -> out.writeBoolean(values[place] != 0);
            }
        }
    }
}
