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
