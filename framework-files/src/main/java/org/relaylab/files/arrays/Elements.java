package org.relaylab.files.arrays;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Joins the elements of a MATLAB cell array or struct array into one array. */
final class Elements {
    /** Gives the elements one after the other, in MATLAB's order: the first axis runs fastest. */
    interface Source {
        NumericArray next() throws IOException;
    }

    private Elements() {}

    /**
     * Returns an array with the outer axes and then the elements' axes. A single element is returned as it is.
     *
     * @param mostValues how many values the file could hold
     */
    static NumericArray join(long[] outerShape, long mostValues, Source elements) throws IOException {
        Claim outer = new Claim(outerShape, mostValues, Double.BYTES);
        if (outer.size() == 0) {
            throw FileVariables.notNumeric("empty");
        }
        NumericArray first = elements.next();
        if (outer.size() == 1) {
            return first;
        }
        long[] shape = LongStream.concat(
                        Arrays.stream(outerShape), Arrays.stream(first.shape()).asLongStream())
                .toArray();
        Claim whole = new Claim(shape, Long.MAX_VALUE, 2 * Double.BYTES);
        double[] real = whole.allocate();
        double[] imaginary = whole.allocate();
        boolean isComplex = false;
        boolean isLogical = false;
        Walk walk = new Walk(outer.shape(), true);
        for (int number = 1; number <= outer.size(); number++) {
            NumericArray element = number == 1 ? first : elements.next();
            requireAlike(first, element, number);
            // MATLAB stores an element as real if all its imaginary parts happen to be 0.
            isComplex |= element.isComplex();
            isLogical |= element.isLogical();
            int start = (int) walk.next() * first.size();
            for (int i = 0; i < element.size(); i++) {
                real[start + i] = element.real(i);
                imaginary[start + i] = element.imaginary(i);
            }
        }
        return new NumericArray(whole.shape(), real, isComplex ? imaginary : null, isLogical);
    }

    private static void requireAlike(NumericArray first, NumericArray element, int number) {
        if (element.size() == 0) {
            throw new IllegalArgumentException(
                    "has nothing in element " + number + " (from 1). Save it without the empty elements");
        }
        if (!Arrays.equals(element.shape(), first.shape())) {
            throw new IllegalArgumentException("has " + first + " in element 1, but " + element + " in element "
                    + number + ". Save only elements of one shape");
        }
    }
}
