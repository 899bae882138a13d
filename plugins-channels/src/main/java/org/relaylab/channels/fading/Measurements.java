package org.relaylab.channels.fading;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Draws;
import org.relaylab.api.Link;
import org.relaylab.api.Option;
import org.relaylab.api.Setup;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.NumericArray;

/** Fading that was measured: each link draws one row of a packets × subcarriers array, with replacement. */
final class Measurements implements ChannelModel {
    record Columns(
            @Option(doc = "The first column, counted from 0.")
            int from,

            @Option(doc = "The last column, which is included.")
            int to) {
        Columns {
            if (from < 0 || to < from) {
                throw new IllegalArgumentException("subcarriers run from " + from + " to " + to
                        + ". Count from 0 and upwards, as in {from: 140, to: 171}");
            }
        }
    }

    record Options(
            @Option(
                    doc =
                            "A .mat, .npy or .npz file with a packets × subcarriers array of amplitudes, complex or real.")
            Path file,

            @Option(doc = "The array's name, where the file has several.")
            Optional<String> variable,

            @Option(doc = "The columns to use, one for each of the network's subcarriers. By default, all.")
            Optional<Columns> subcarriers) {}

    private record Version(Options options, long bytes, FileTime modified) {}

    /** Every worker and sweep point asks for an instance, and they share one. */
    private static final Map<Version, SoftReference<Measurements>> LOADED = new HashMap<>();

    private final String source;
    private final int first;
    private final int width;
    private final double[] gains;
    private final boolean looksLikeDecibels;

    static synchronized Measurements of(Options options) {
        Version version;
        try {
            version = new Version(options, Files.size(options.file()), Files.getLastModifiedTime(options.file()));
        } catch (IOException e) {
            throw new IllegalArgumentException(options.file() + ": this file cannot be read. Check the path", e);
        }
        SoftReference<Measurements> known = LOADED.get(version);
        Measurements measurements = known == null ? null : known.get();
        if (measurements == null) {
            measurements = load(options);
            LOADED.put(version, new SoftReference<>(measurements));
        }
        return measurements;
    }

    private static Measurements load(Options options) {
        try (ArrayFile file = ArrayFile.open(options.file())) {
            List<String> variables = file.variables();
            if (options.variable().isEmpty() && variables.size() != 1) {
                throw new IllegalArgumentException(options.file() + " holds the variables " + variables
                        + ". Name the measurements with the option variable");
            }
            String name = options.variable().orElseGet(() -> variables.get(0));
            return new Measurements(options.file() + ": '" + name + "'", file.read(name), options.subcarriers());
        }
    }

    private Measurements(String source, NumericArray array, Optional<Columns> chosen) {
        this.source = source;
        int[] shape = array.shape();
        if (shape.length == 0 || shape.length > 2 || array.size() == 0) {
            throw new IllegalArgumentException(source + " is " + array
                    + ", but must be packets × subcarriers. Save one antenna's measurements as a matrix");
        }
        int columns = shape[shape.length - 1];
        Columns block = chosen.orElseGet(() -> new Columns(0, columns - 1));
        if (block.to() >= columns) {
            throw new IllegalArgumentException(source + " is " + array + ", with no column " + block.to()
                    + ". Choose subcarriers from 0 to " + (columns - 1));
        }
        first = block.from();
        width = block.to() - first + 1;
        gains = new double[array.size() / columns * width];
        boolean anyNegative = false;
        for (int i = 0; i < gains.length; i++) {
            int index = i / width * columns + first + i % width;
            gains[i] = StrictMath.hypot(array.real(index), array.imaginary(index));
            anyNegative |= array.real(index) < 0;
        }
        looksLikeDecibels = anyNegative && !array.isComplex();
        squareAndNormalise();
    }

    private void squareAndNormalise() {
        for (int i = 0; i < gains.length; i++) {
            if (!Double.isFinite(gains[i])) {
                throw new IllegalArgumentException(
                        source + " is " + gains[i] + " in row " + i / width + ", column " + (first + i % width)
                                + " (from 0), but must be finite. Drop that packet, or choose other subcarriers");
            }
        }
        // Scaling first keeps the squares in range, whatever the unit.
        double largest = Arrays.stream(gains).max().orElseThrow();
        if (largest == 0) {
            throw new IllegalArgumentException(
                    source + " is 0 on all chosen subcarriers. Choose ones that carry signal");
        }
        double sum = 0;
        for (int i = 0; i < gains.length; i++) {
            double amplitude = gains[i] / largest;
            gains[i] = amplitude * amplitude;
            sum += gains[i];
        }
        double mean = sum / gains.length;
        Arrays.setAll(gains, i -> gains[i] / mean);
    }

    @Override
    public void check(Setup setup) {
        if (width != setup.subcarriers()) {
            throw new IllegalArgumentException(source + " gives " + gains.length / width + " packets × " + width
                    + " subcarriers, but the network has " + setup.subcarriers()
                    + " subcarriers. Choose as many with subcarriers: {from, to}, where both ends are included, or set network.subcarriers to "
                    + width);
        }
        if (looksLikeDecibels) {
            setup.warn(source + " is real and has negative values. They are taken as amplitudes, not as dB");
        }
    }

    @Override
    public double[] fading(Link link, Draws draws) {
        int start = draws.index(gains.length / width) * width;
        return Arrays.copyOfRange(gains, start, start + width);
    }
}
