package org.relaylab.files.arrays;

/** Visits an array's values in a file's order, and gives each one's flat index in C order. */
final class Walk {
    private final int[] lengths;
    private final long[] strides;
    private final int[] counters;
    private long index;

    /**
     * Starts at the first value.
     *
     * @param fortran whether the first axis runs fastest in the file
     */
    Walk(int[] shape, boolean fortran) {
        lengths = new int[shape.length];
        strides = new long[shape.length];
        counters = new int[shape.length];
        long stride = 1;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            int wheel = fortran ? axis : shape.length - 1 - axis;
            lengths[wheel] = shape[axis];
            strides[wheel] = stride;
            stride *= shape[axis];
        }
    }

    long next() {
        long current = index;
        for (int wheel = 0; wheel < lengths.length; wheel++) {
            index += strides[wheel];
            if (++counters[wheel] < lengths[wheel]) {
                break;
            }
            counters[wheel] = 0;
            index -= strides[wheel] * lengths[wheel];
        }
        return current;
    }
}
