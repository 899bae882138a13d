package org.relaylab.core.networks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.relaylab.core.document.BadInputException;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Spelling;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.NumericArray;

/** The real-valued variables of an array file, with messages that name the file. */
final class Variables implements AutoCloseable {
    private final ArrayFile file;
    private final Location at;

    Variables(Path path) {
        at = Location.of(path);
        file = named(() -> ArrayFile.open(path));
    }

    Location at() {
        return at;
    }

    Optional<NumericArray> optional(String name) {
        return Spelling.indexOf(name, file.variables()) < 0 ? Optional.empty() : Optional.of(required(name));
    }

    NumericArray required(String name) {
        int index = Spelling.indexOf(name, file.variables());
        NumericArray array =
                named(() -> file.read(index < 0 ? name : file.variables().get(index)));
        if (array.isComplex()) {
            throw at.mistake(
                    "'" + name + "' is " + array + ", but must be real. A gain is abs(h)^2 over the noise power");
        }
        return array;
    }

    /** Returns whether an array has these axes, leaving aside those of length 1. */
    static boolean hasShape(NumericArray array, int... shape) {
        return Arrays.equals(squeezed(array.shape()), squeezed(shape));
    }

    /** Returns part of an array, from a flat index. */
    static double[] slice(NumericArray array, int from, int length) {
        double[] values = new double[length];
        Arrays.setAll(values, index -> array.real(from + index));
        return values;
    }

    private static int[] squeezed(int[] shape) {
        return Arrays.stream(shape).filter(length -> length != 1).toArray();
    }

    /** Runs a step whose refusal already names the file. */
    private static <T> T named(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException refusal) {
            throw new BadInputException(String.valueOf(refusal.getMessage())).because(refusal);
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
