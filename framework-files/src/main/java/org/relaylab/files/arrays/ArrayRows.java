package org.relaylab.files.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/** A variable that is read one row at a time, along its first axis. Several threads may read at once. */
public final class ArrayRows {
    /** Reads real values by their flat index in C order. */
    interface Reader {
        double[] read(long first, int count) throws IOException;
    }

    private final int[] shape;
    private final Reader reader;

    ArrayRows(int[] shape, Reader reader) {
        this.shape = shape;
        this.reader = reader;
    }

    /** Returns the rows of an array that is in memory. */
    static ArrayRows of(NumericArray array) {
        if (array.isComplex()) {
            throw new IllegalArgumentException("is " + array + ", but must be real");
        }
        return new ArrayRows(array.shape(), (first, count) -> {
            double[] values = new double[count];
            Arrays.setAll(values, i -> array.real((int) first + i));
            return values;
        });
    }

    /** Returns the length of each axis, as stored. */
    public int[] shape() {
        return shape.clone();
    }

    /** Returns the first values of a row of a matrix. Its file must still be open. */
    public double[] row(int index, int count) throws IOException {
        Objects.checkIndex(index, shape[0]);
        Objects.checkFromIndexSize(0, count, shape[1]);
        return reader.read((long) index * shape[1], count);
    }
}
