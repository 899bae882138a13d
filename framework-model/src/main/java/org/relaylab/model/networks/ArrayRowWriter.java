package org.relaylab.model.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.relaylab.api.ArrayColumn;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;

/** Writes rows into a MAT or NPZ file, with a variable for each column. What no row fills is NaN. */
public final class ArrayRowWriter implements AutoCloseable {
    private final ArrayWriter file;
    private final boolean isMatlab;
    private final Shape shape;
    private final int[] rows;
    private final Map<ArrayColumn, Cells> variables = new HashMap<>();

    /**
     * Starts a file.
     *
     * @param shape that of the largest row. Only an array of one axis may be shorter in some rows.
     * @param rows the lengths of the axes along which the rows lie, such as the number of networks
     */
    public ArrayRowWriter(Path path, Shape shape, int... rows) throws IOException {
        this.file = ArrayWriter.create(path);
        this.isMatlab = ArrayWriter.isMatlab(path);
        this.shape = shape;
        this.rows = rows.clone();
    }

    /** Returns the file, for further variables and to finish it. */
    public ArrayWriter file() {
        return file;
    }

    /**
     * Declares a variable for each column. MATLAB computes with doubles, and NumPy indexes with integers.
     *
     * @param hasGaps whether indices too must have room for NaN
     */
    public void declare(Collection<ArrayColumn> columns, boolean hasGaps) throws IOException {
        for (ArrayColumn column : columns) {
            boolean isWhole = column.kind() == ArrayColumn.Kind.INDEX || column.kind() == ArrayColumn.Kind.WHOLE;
            int[] lengths = shape.lengths(column, rows);
            variables.put(
                    column,
                    isWhole && !isMatlab && !hasGaps
                            ? file.integers(column.name(), lengths)
                            : file.doubles(column.name(), lengths));
        }
    }

    /** Fills the row at a place, which is counted over all the axes of rows. */
    public void set(long place, Row row) {
        variables.forEach((column, cells) -> {
            double[] values = row.get(column);
            int size = shape.size(column.axes());
            boolean countsFromOne = isMatlab && column.kind() == ArrayColumn.Kind.INDEX;
            for (int index = 0; index < Math.min(size, values.length); index++) {
                cells.set(place * size + index, countsFromOne ? values[index] + 1 : values[index]);
            }
        });
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
