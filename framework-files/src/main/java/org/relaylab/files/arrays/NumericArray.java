package org.relaylab.files.arrays;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A variable's values, by their flat index in C order: the last axis runs fastest, whatever the file's order.
 *
 * <p>A MAT file has two axes at least, and MATLAB drops further ones of length 1 from the end.
 */
public final class NumericArray {
    private final int[] shape;
    private final double[] real;
    private final double @Nullable [] imaginary;
    private final boolean isLogical;

    NumericArray(int[] shape, double[] real, double @Nullable [] imaginary, boolean isLogical) {
        this.isLogical = isLogical;
        this.shape = shape;
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Takes over real values. */
    public static NumericArray of(int[] shape, double[] values) {
        return new NumericArray(shape, values, null, false);
    }

    /** Returns the length of each axis, as stored. A NumPy scalar has none. */
    public int[] shape() {
        return shape.clone();
    }

    /** Returns the number of values. */
    public int size() {
        return real.length;
    }

    /** Returns whether the values are stored as complex numbers. */
    public boolean isComplex() {
        return imaginary != null;
    }

    /** Returns whether the values are stored as true and false, which read as 1 and 0. */
    public boolean isLogical() {
        return isLogical;
    }

    /** Returns a value's real part. */
    public double real(int index) {
        return real[index];
    }

    /** Returns a value's imaginary part, which is 0 in a real array. */
    public double imaginary(int index) {
        return imaginary == null ? 0 : imaginary[index];
    }

    /** Says what it is, for a message: "a 566 × 256 complex array". */
    @Override
    public String toString() {
        String kind = isLogical ? "boolean" : isComplex() ? "complex" : "real";
        return shape.length == 0
                ? "a " + kind + " number"
                : "a " + Claim.sizes(Arrays.stream(shape).asLongStream().toArray()) + " " + kind + " array";
    }
}
