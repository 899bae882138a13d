package org.relaylab.files.arrays;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The shape that a header claims, once it is known that the file can hold it and that memory can. */
final class Claim {
    /** Deflate's best ratio: a run of 258 bytes in two bits. */
    static final int BEST_COMPRESSION = 1032;

    static final int MOST_AXES = 64;
    private static final int MOST_VALUES = Integer.MAX_VALUE - 8;

    private final int[] shape;
    private final int size;

    /**
     * Checks a claim.
     *
     * @param mostValues how many values the stored bytes could hold
     * @param memoryEach the bytes of memory that each value will take
     */
    Claim(long[] shape, long mostValues, int memoryEach) {
        double values = values(shape);
        String claim = "claims " + sizes(shape) + " values";
        if (values > (double) mostValues
                || Arrays.stream(shape).anyMatch(length -> length < 0 || length > MOST_VALUES)) {
            throw new IllegalArgumentException(claim + ", but the file has room for " + mostValues
                    + " at most. It is damaged or cut short; save or copy it again");
        }
        if (values > MOST_VALUES) {
            throw new IllegalArgumentException(
                    claim + ", but a variable may have " + MOST_VALUES + " at most. Split the file");
        }
        this.shape = Arrays.stream(shape).mapToInt(Math::toIntExact).toArray();
        size = (int) values;
        if ((long) size * memoryEach > Runtime.getRuntime().maxMemory() / 4 * 3) {
            throw tooLarge();
        }
    }

    /** Returns how many values a shape has. A damaged one may have more than a long can count. */
    static double values(long[] shape) {
        return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    static String sizes(long[] shape) {
        return shape.length == 0
                ? "1"
                : Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(" × "));
    }

    int[] shape() {
        return shape;
    }

    int size() {
        return size;
    }

    /** Returns room for the real or the imaginary parts. */
    double[] allocate() {
        try {
            return new double[size];
        } catch (OutOfMemoryError othersCameFirst) {
            throw tooLarge();
        }
    }

    private IllegalArgumentException tooLarge() {
        return new IllegalArgumentException("has " + size + " values, too many for Java's "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB of memory. Split the file, or give Java more with RELAYLAB_JAVA_OPTS=-Xmx8g");
    }
}
