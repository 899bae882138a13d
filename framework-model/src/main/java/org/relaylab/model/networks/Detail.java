package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.documents.text.JsonLine;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;

/**
 * One variable that a file holds about a drawn network, and that no command needs to solve it.
 *
 * @param shape its axes for one network: two at most
 * @param values in C order
 */
record Detail(String name, List<Integer> shape, List<Double> values, boolean isWhole) {
    Detail(String name, List<Integer> shape, DoubleStream values) {
        this(name, shape, values.boxed().toList(), false);
    }

    static Detail whole(String name, long value) {
        return new Detail(name, List.of(), List.of((double) value), true);
    }

    /** Declares its variable for so many networks. MATLAB computes with doubles, and NumPy indexes with integers. */
    Cells declare(ArrayWriter file, int networks, boolean isMatlab) throws IOException {
        int[] axes = IntStream.concat(IntStream.of(networks), shape.stream().mapToInt(Integer::intValue))
                .toArray();
        return isWhole && !isMatlab ? file.integers(name, axes) : file.doubles(name, axes);
    }

    void set(Cells cells, int network) {
        Variables.setRow(cells, network, values.size(), values::get);
    }

    void write(JsonGenerator out) throws IOException {
        if (isWhole) {
            out.writeNumberField(name, values.get(0).longValue());
        } else if (shape.isEmpty()) {
            JsonLine.writeNumberField(out, name, values.get(0));
        } else if (shape.size() == 1) {
            JsonLine.writeNumbersField(out, name, values.size(), values::get);
        } else {
            out.writeFieldName(name);
            GainTable.write(out, shape.get(0), shape.get(1), (row, column) -> values.get(row * shape.get(1) + column));
        }
    }
}
