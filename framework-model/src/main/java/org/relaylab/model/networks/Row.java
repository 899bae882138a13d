package org.relaylab.model.networks;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.relaylab.api.ArrayColumn;

/** The arrays of one network or one allocation, by their columns. Every format reads and writes these alone. */
public final class Row {
    private final Shape shape;
    private final Map<ArrayColumn, double[]> arrays = new LinkedHashMap<>();

    /** Makes one with no arrays yet. */
    public Row(Shape shape) {
        this.shape = shape;
    }

    /** Returns the lengths of its axes. */
    public Shape shape() {
        return shape;
    }

    /** Returns its arrays in the order in which they were put. Each is flat, and its last axis runs fastest. */
    public Map<ArrayColumn, double[]> arrays() {
        return Collections.unmodifiableMap(arrays);
    }

    /** Takes over an array. */
    public Row put(ArrayColumn column, double... values) {
        arrays.put(column, values);
        return this;
    }

    /**
     * Fills an array, unless one of its axes is empty.
     *
     * @param cell gives the number at an index for each of the column's axes
     */
    public Row fill(ArrayColumn column, ToDoubleFunction<int[]> cell) {
        int[] lengths = column.axes().stream().mapToInt(shape::length).toArray();
        int[] at = new int[lengths.length];
        double[] values = new double[shape.size(column.axes())];
        for (int flat = 0; flat < values.length; flat++) {
            values[flat] = cell.applyAsDouble(at);
            for (int axis = at.length - 1; axis >= 0 && ++at[axis] == lengths[axis]; axis--) {
                at[axis] = 0;
            }
        }
        return values.length == 0 ? this : put(column, values);
    }

    /** Returns whether another row has the same arrays in the same shape, so that the two can be stacked. */
    public boolean isLike(Row other) {
        return shape.equals(other.shape) && arrays.keySet().equals(other.arrays.keySet());
    }

    /** Returns a hash of its numbers and of one more. It is under 2⁵³, so a double holds it exactly. */
    public long hash(long seed) {
        long hash = seed;
        for (double[] values : arrays.values()) {
            for (double value : values) {
                hash = new SplittableRandom(hash ^ Double.doubleToLongBits(value)).nextLong();
            }
        }
        return hash >>> (Long.SIZE - 53);
    }

    boolean has(ArrayColumn column) {
        return arrays.containsKey(column);
    }

    /** Returns an array, or its default if it is missing. Where it has none, that is NaN. */
    double[] get(ArrayColumn column) {
        double[] values = arrays.get(column);
        return values != null ? values : filled(column, shape.size(column.axes()));
    }

    static double[] filled(ArrayColumn column, int size) {
        double[] values = new double[size];
        Arrays.fill(values, column.defaultValue().orElse(Double.NaN));
        return values;
    }

    /** Returns one of the [subcarrier] lists that an array is made of. */
    double[] list(ArrayColumn column, int index) {
        int length = shape.subcarriers();
        return has(column)
                ? Arrays.copyOfRange(get(column), index * length, (index + 1) * length)
                : filled(column, length);
    }

    /** Returns one of the [relay][subcarrier] matrices that an array is made of. */
    double[][] matrix(ArrayColumn column, int index) {
        return IntStream.range(0, shape.relays())
                .mapToObj(relay -> list(column, index * shape.relays() + relay))
                .toArray(double[][]::new);
    }
}
