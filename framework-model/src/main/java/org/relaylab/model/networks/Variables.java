package org.relaylab.model.networks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.text.Digits;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.NumericArray;

/** The real-valued variables of an array file, with messages that name the file. */
final class Variables implements AutoCloseable {
    private final ArrayFile file;
    private final Location at;

    Variables(Path path) {
        this(named(() -> ArrayFile.open(path)));
    }

    Variables(ArrayFile file) {
        this.file = file;
        at = Location.of(file.path());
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

    /** Returns a network's array, or refuses a number that it may not hold. */
    NumericArray checked(ArrayColumn column) {
        NumericArray array = required(column.name());
        for (int index = 0; index < array.size(); index++) {
            if (!NetworkColumns.allows(column, array.real(index))) {
                throw at.mistake("'" + column + "' holds " + Digits.full(array.real(index)) + " at "
                        + position(array.shape(), index) + ", counted from 0, " + NetworkColumns.rule(column));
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

    /** Refuses an array that does not hold a column for so many networks. */
    void requireShape(ArrayColumn column, NumericArray array, Shape shape, int networks) {
        int[] lengths = shape.lengths(column, networks);
        if (!hasShape(array, lengths)) {
            throw at.mistake("'" + column + "' is " + array + ". Expected "
                    + Arrays.stream(lengths).mapToObj(Integer::toString).collect(Collectors.joining(" × "))
                    + ": [network"
                    + shape.axes(column).stream()
                            .map(axis -> ", " + axis.noun())
                            .collect(Collectors.joining()) + "]");
        }
    }

    /** Returns the variable that holds the names along an axis, such as {@code limitName}. */
    static String ofNames(ArrayAxis axis) {
        return axis.noun() + "Name";
    }

    /** Returns the names along an axis, or their defaults if the file has none. */
    List<String> names(ArrayAxis axis, int count) {
        String name = ofNames(axis);
        if (!has(name)) {
            return IntStream.range(0, count)
                    .mapToObj(index -> NetworkFile.defaultName(axis.noun(), index))
                    .toList();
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

    /** Returns a variable's strings. A variable of that name that holds anything else is the author's own. */
    List<String> texts(String name) {
        return has(name)
                ? new Mistakes()
                        .read(() -> named(() -> file.strings(spelled(name))))
                        .orElse(List.of())
                : List.of();
    }

    /** Returns a variable's one string. */
    Optional<String> text(String name) {
        return Optional.of(texts(name))
                .filter(strings -> strings.size() == 1)
                .map(strings -> strings.get(0).strip());
    }

    private String spelled(String name) {
        int index = Spelling.indexOf(name, file.variables());
        return index < 0 ? name : file.variables().get(index);
    }

    /** Returns whether an array has these axes, leaving aside those of length 1. */
    static boolean hasShape(NumericArray array, int... shape) {
        return Arrays.equals(squeezed(array.shape()), squeezed(shape));
    }

    /** Returns one network's part of an array. An array that is too short for all networks is repeated. */
    static double[] row(NumericArray array, int index, int length) {
        double[] values = new double[length];
        Arrays.setAll(values, place -> array.real((index * length + place) % array.size()));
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
