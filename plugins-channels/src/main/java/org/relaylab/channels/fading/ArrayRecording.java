package org.relaylab.channels.fading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.channels.fading.Measurements.Axis;
import org.relaylab.channels.fading.Measurements.Options;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.NumericArray;

/** Measurements in a MAT, NPY or NPZ file, whose array may have further axes, and in any order. */
final class ArrayRecording implements Recording {
    /** One axis of the array: its length, and how far apart its values lie. */
    private record Extent(int length, int stride) {}

    private final String source;
    private final NumericArray array;
    /** The axes that rows run along, the slowest first. */
    private final List<Extent> rowAxes;
    /** The flat index of each row's first value. */
    private final int[] rowStarts;

    private final Extent subcarriers;
    private final List<String> warnings = new ArrayList<>();

    static Recording read(Options options) {
        Path path = options.file();
        try (ArrayFile file = ArrayFile.open(path)) {
            List<String> variables = file.variables();
            if (options.variable().isEmpty() && variables.size() != 1) {
                throw new IllegalArgumentException(path + " holds the variables " + variables
                        + ". Name the measurements with the option variable");
            }
            String name = options.variable().orElseGet(() -> variables.get(0));
            return new ArrayRecording(path + ": '" + name + "'", file.gather(name), options);
        }
    }

    private ArrayRecording(String source, NumericArray array, Options options) {
        this.source = source;
        this.array = array;
        if (array.shape().length == 0 || array.size() == 0 || array.isLogical()) {
            throw refusal("but must hold amplitudes, as packets × subcarriers. Choose or save another variable");
        }
        List<Extent> extents = extents(options.axes());
        List<Axis> axes = options.axes().orElseGet(() -> usualAxes(extents.size()));
        if (axes.size() != extents.size()) {
            throw refusal("but axes lists " + axes.size() + ". List each axis, or each that is longer than 1");
        }
        subcarriers = extents.get(axes.indexOf(Axis.SUBCARRIERS));
        rowAxes = new ArrayList<>(along(Axis.PACKETS, extents, axes));
        List<Extent> antennas = along(Axis.ANTENNAS, extents, axes);
        if (options.antenna().isEmpty()) {
            warnOfSeveral(antennas);
            rowAxes.addAll(antennas);
        }
        rowStarts = starts(
                options.antenna().map(antenna -> startOf(antenna, antennas)).orElse(0), rowAxes);
    }

    /** Drops the axes of length 1, unless the user has named them or they are those of a plain matrix. */
    private List<Extent> extents(Optional<List<Axis>> named) {
        int[] shape = array.shape();
        List<Extent> all = new ArrayList<>();
        int stride = array.size();
        for (int length : shape) {
            stride /= length;
            all.add(new Extent(length, stride));
        }
        if (named.map(axes -> axes.size() == shape.length).orElse(shape.length <= 2)) {
            return all;
        }
        return array.size() == 1
                ? all.subList(0, 1)
                : all.stream().filter(extent -> extent.length() > 1).toList();
    }

    private static List<Axis> usualAxes(int count) {
        List<Axis> axes = new ArrayList<>(Collections.nCopies(count, Axis.ANTENNAS));
        axes.set(0, Axis.PACKETS);
        axes.set(count - 1, Axis.SUBCARRIERS);
        return axes;
    }

    private void warnOfSeveral(List<Extent> antennas) {
        if (count(antennas) > 1) {
            warnings.add(source + " is " + array + ". It is read as " + count(rowAxes) + " packets on "
                    + count(antennas) + " antennas, and links draw from all of them. Choose one with antenna: "
                    + (antennas.size() == 1 ? "0" : Collections.nCopies(antennas.size(), 0))
                    + ", or say what each axis is with the option axes");
        }
    }

    private static int[] starts(int first, List<Extent> axes) {
        IntStream starts = IntStream.of(first);
        for (Extent axis : axes) {
            starts = starts.flatMap(start -> IntStream.range(0, axis.length()).map(i -> start + i * axis.stride()));
        }
        return starts.toArray();
    }

    private static List<Extent> along(Axis wanted, List<Extent> extents, List<Axis> axes) {
        return IntStream.range(0, axes.size())
                .filter(i -> axes.get(i) == wanted)
                .mapToObj(extents::get)
                .toList();
    }

    private int startOf(List<Integer> antenna, List<Extent> antennas) {
        if (antennas.isEmpty()) {
            throw refusal("with no axis of antennas. Leave out the option antenna, or give the option axes");
        }
        if (antenna.size() != antennas.size()
                || IntStream.range(0, antenna.size())
                        .anyMatch(i -> antenna.get(i) < 0
                                || antenna.get(i) >= antennas.get(i).length())) {
            throw refusal("with no antenna " + antenna + ". Count from 0 on each axis of antennas, up to "
                    + antennas.stream().map(extent -> extent.length() - 1).toList());
        }
        return IntStream.range(0, antenna.size())
                .map(i -> antenna.get(i) * antennas.get(i).stride())
                .sum();
    }

    private static int count(List<Extent> extents) {
        return extents.stream().mapToInt(Extent::length).reduce(1, Math::multiplyExact);
    }

    private IllegalArgumentException refusal(String why) {
        return new IllegalArgumentException(source + " is " + array + ", " + why);
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public int rows() {
        return rowStarts.length;
    }

    @Override
    public int columns() {
        return subcarriers.length();
    }

    @Override
    public Amplitude at(int row, int column) {
        int index = rowStarts[row] + column * subcarriers.stride();
        return new Amplitude(array.real(index), array.imaginary(index));
    }

    @Override
    public boolean isComplex() {
        return array.isComplex();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<Integer> rowAxisLengths() {
        return rowAxes.stream().map(Extent::length).toList();
    }
}
