package org.relaylab.model.networks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.Cells;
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

    boolean has(String name) {
        return Spelling.indexOf(name, file.variables()) >= 0;
    }

    Optional<NumericArray> optional(String name) {
        return has(name) ? Optional.of(required(name)) : Optional.empty();
    }

    NumericArray required(String name) {
        NumericArray array = named(() -> file.read(spelled(name)));
        if (array.isComplex()) {
            throw at.mistake(
                    "'" + name + "' is " + array + ", but must be real. A gain is abs(h)^2 over the noise power");
        }
        return array;
    }

    /** Returns a variable of gains, watts or coefficients, none of which may be negative. */
    NumericArray nonNegative(String name) {
        NumericArray array = required(name);
        for (int index = 0; index < array.size(); index++) {
            double value = array.real(index);
            if (!(value >= 0 && Double.isFinite(value))) {
                throw at.mistake("'" + name + "' holds " + Digits.full(value) + " at " + position(array.shape(), index)
                        + ", counted from 0, but must be finite and 0 or more. Use plain ratios and watts, not dB");
            }
        }
        return array;
    }

    private static String position(int[] shape, int flat) {
        int[] position = new int[shape.length];
        int rest = flat;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            position[axis] = rest % shape[axis];
            rest /= shape[axis];
        }
        return Arrays.toString(position);
    }

    /**
     * Returns an array, or refuses it if it has another shape.
     *
     * @param axes what the axes mean, for the message
     */
    NumericArray requireShape(String name, NumericArray array, String axes, int... shape) {
        if (!hasShape(array, shape)) {
            throw at.mistake("'" + name + "' is " + array + ". Expected "
                    + Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" × ")) + ": "
                    + axes);
        }
        return array;
    }

    /** Returns the strings of a variable that names several things, or their default names if it is missing. */
    List<String> names(String name, int count, IntFunction<String> defaultName) {
        if (!has(name)) {
            return IntStream.range(0, count).mapToObj(defaultName).toList();
        }
        List<String> names = named(() -> file.strings(spelled(name))).stream()
                .map(String::strip)
                .toList();
        if (names.size() != count || names.contains("")) {
            throw at.mistake(
                    "'" + name + "' holds " + names.stream().limit(count + 1L).toList() + ". Give it "
                            + Digits.count(count, "name") + ", and leave none empty");
        }
        return names;
    }

    private String spelled(String name) {
        int index = Spelling.indexOf(name, file.variables());
        return index < 0 ? name : file.variables().get(index);
    }

    /** Returns whether an array has these axes, leaving aside those of length 1. */
    static boolean hasShape(NumericArray array, int... shape) {
        return Arrays.equals(squeezed(array.shape()), squeezed(shape));
    }

    /** Returns one of the rows that an array is made of, counted in C order. */
    static double[] row(NumericArray array, int index, int length) {
        double[] values = new double[length];
        Arrays.setAll(values, column -> array.real(index * length + column));
        return values;
    }

    /** Returns one of the matrices that an array is made of, counted in C order. */
    static double[][] matrix(NumericArray array, int index, int rows, int columns) {
        return IntStream.range(0, rows)
                .mapToObj(row -> row(array, index * rows + row, columns))
                .toArray(double[][]::new);
    }

    /** Fills one of the rows that an array is made of. */
    static void setRow(Cells cells, long index, int length, IntToDoubleFunction values) {
        for (int column = 0; column < length; column++) {
            cells.set(index * length + column, values.applyAsDouble(column));
        }
    }

    /** Fills one of the matrices that an array is made of. */
    static void setMatrix(Cells cells, long index, int rows, int columns, Matrix values) {
        IntStream.range(0, rows)
                .forEach(row -> setRow(cells, index * rows + row, columns, column -> values.get(row, column)));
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
