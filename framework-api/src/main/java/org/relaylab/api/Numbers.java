package org.relaylab.api;

/** The checks that values make of their arrays. */
final class Numbers {
    private Numbers() {}

    static void requireLength(String name, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException(name + " has " + length + " entries, but needs " + expected);
        }
    }

    static double requireNonNegative(String name, double value) {
        if (!isNonNegative(value)) {
            throw outOfRange(name, value);
        }
        return value;
    }

    static double[] nonNegativeCopy(String name, double[] values, int length) {
        requireLength(name, values.length, length);
        double[] copy = values.clone();
        for (int i = 0; i < length; i++) {
            if (!isNonNegative(copy[i])) {
                throw outOfRange(name + "[" + i + "]", copy[i]);
            }
            copy[i] += 0.0; // A negative zero would turn a quotient's sign.
        }
        return copy;
    }

    /** Returns a copy of a column's values, or refuses one that is not of its kind. */
    static double[] checkedCopy(ArrayColumn column, double[] values) {
        if (column.kind() == ArrayColumn.Kind.INDEX) {
            int[] indices = whole(column, values);
            for (int i = 0; i < indices.length; i++) {
                if (indices[i] < 0) {
                    throw new IllegalArgumentException(
                            column + "[" + i + "] is " + indices[i] + ", but indices count from 0");
                }
            }
        }
        return column.kind() == ArrayColumn.Kind.AMOUNT
                ? nonNegativeCopy(column.name(), values, values.length)
                : values.clone();
    }

    static int[] whole(ArrayColumn column, double[] values) {
        int[] whole = new int[values.length];
        for (int i = 0; i < whole.length; i++) {
            whole[i] = (int) values[i];
            if (whole[i] != values[i]) {
                throw new IllegalArgumentException(column + " holds " + values[i] + ", but indices are whole numbers");
            }
        }
        return whole;
    }

    static double[] real(int[] values) {
        double[] real = new double[values.length];
        for (int i = 0; i < real.length; i++) {
            real[i] = values[i];
        }
        return real;
    }

    /** Returns whether all values are this one, which may be NaN. */
    static boolean areAll(double[] values, double value) {
        for (double each : values) {
            if (Double.compare(each + 0.0, value) != 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNonNegative(double value) {
        return value >= 0 && value < Double.POSITIVE_INFINITY;
    }

    private static IllegalArgumentException outOfRange(String name, double value) {
        return new IllegalArgumentException(name + " is " + value + ", but must be finite and 0 or more");
    }

    static double[][] nonNegativeCopy(String name, double[][] values, int rows, int length) {
        requireLength(name, values.length, rows);
        double[][] copy = new double[rows][];
        for (int row = 0; row < rows; row++) {
            copy[row] = nonNegativeCopy(name + "[" + row + "]", values[row], length);
        }
        return copy;
    }
}
