package org.relaylab.channels.fading;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Draws;
import org.relaylab.api.Link;
import org.relaylab.api.Option;
import org.relaylab.api.Setup;
import org.relaylab.channels.fading.Recording.Amplitude;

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

    /** What an axis of the file's array runs along. */
    enum Axis {
        PACKETS,
        ANTENNAS,
        SUBCARRIERS
    }

    record Options(
            @Option(doc = "A .mat, .npy, .npz or .csv file with packets × subcarriers amplitudes, complex or real.")
            Path file,

            @Option(doc = "The array's name, where the file has several. A dotted name is a struct's field.")
            Optional<String> variable,

            @Option(
                    doc =
                            "A range of columns, or several: a column for each of the network's subcarriers. By default, all.")
            Optional<List<Columns>> subcarriers,

            @Option(
                    doc =
                            "What each axis runs along. By default, packets come first, subcarriers last, and antennas between.")
            Optional<List<Axis>> axes,

            @Option(doc = "Which antenna to use, counted from 0: a number for each axis of antennas. By default, all.")
            Optional<List<Integer>> antenna) {
        Options {
            subcarriers.ifPresent(Options::requireApart);
            if (axes.isPresent() && Collections.frequency(axes.get(), Axis.SUBCARRIERS) != 1) {
                throw new IllegalArgumentException("axes must list subcarriers once, as in [subcarriers, packets]");
            }
        }

        private static void requireApart(List<Columns> ranges) {
            if (ranges.isEmpty()) {
                throw new IllegalArgumentException("subcarriers lists no range. Give one, as in {from: 140, to: 171}");
            }
            List<Columns> sorted = ranges.stream()
                    .sorted(Comparator.comparingInt(Columns::from))
                    .toList();
            for (int i = 1; i < sorted.size(); i++) {
                if (sorted.get(i).from() <= sorted.get(i - 1).to()) {
                    throw new IllegalArgumentException(
                            "subcarriers has column " + sorted.get(i).from()
                                    + " in two ranges. Both ends of a range are included, so move one of them");
                }
            }
        }
    }

    private record Version(Options options, long bytes, FileTime modified) {}

    private static final String OTHER_AXIS =
            "If subcarriers are not the file's last axis, say what each axis is, as in axes: [subcarriers, packets]";

    /** Every worker and sweep point asks for an instance, and they share one. */
    private static final Map<Version, SoftReference<Measurements>> LOADED = new HashMap<>();

    private final String source;
    private final int width;
    private final double[] gains;
    private final List<Integer> rowAxisLengths;
    private final List<String> warnings;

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
            Recording recording =
                    CsvRecording.isCsv(options.file()) ? new CsvRecording(options) : ArrayRecording.read(options);
            measurements = new Measurements(recording, options.subcarriers());
            LOADED.put(version, new SoftReference<>(measurements));
        }
        return measurements;
    }

    private Measurements(Recording recording, Optional<List<Columns>> chosen) {
        source = recording.source();
        rowAxisLengths = recording.rowAxisLengths();
        warnings = new ArrayList<>(recording.warnings());
        int[] columns = columns(recording, chosen);
        width = columns.length;
        gains = new double[recording.rows() * width];
        boolean anyNegative = false;
        for (int i = 0; i < gains.length; i++) {
            Amplitude amplitude = recording.at(i / width, columns[i % width]);
            gains[i] = amplitude.magnitude();
            if (!Double.isFinite(gains[i])) {
                throw new IllegalArgumentException(
                        source + " is " + gains[i] + " in row " + i / width + ", column " + columns[i % width]
                                + " (from 0), but must be finite. Drop that packet, or choose other subcarriers");
            }
            anyNegative |= amplitude.real() < 0;
        }
        if (anyNegative && !recording.isComplex()) {
            throw new IllegalArgumentException(source + " is real and has negative values, so it could hold dB. If it"
                    + " does, save the amplitudes 10^(x/20). If it holds amplitudes, save their absolute values");
        }
        squareAndNormalise();
        warnOfSilentPackets();
        OddColumns odd = new OddColumns(columns, gains);
        odd.spikes().ifPresent(spikes -> {
            if (chosen.isEmpty()) {
                throw new IllegalArgumentException(source + " " + spikes + ". If not, choose all columns in that way");
            }
            warnings.add(source + " " + spikes);
        });
        odd.zeros().ifPresent(zeros -> warnings.add(source + " " + zeros));
    }

    private static int[] columns(Recording recording, Optional<List<Columns>> chosen) {
        int last = recording.columns() - 1;
        List<Columns> ranges = chosen.orElseGet(() -> List.of(new Columns(recording.firstSubcarrier(), last)));
        for (Columns range : ranges) {
            if (range.to() > last) {
                throw new IllegalArgumentException(recording.source() + " gives " + recording.rows() + " packets × "
                        + recording.columns() + " subcarriers, with no column " + range.to()
                        + ". Choose subcarriers from 0 to " + last + ". " + OTHER_AXIS);
            }
        }
        return ranges.stream()
                .flatMapToInt(range -> IntStream.rangeClosed(range.from(), range.to()))
                .toArray();
    }

    private void squareAndNormalise() {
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

    /** Ray tracers write zeros for a blocked place, and receivers for a lost packet. Only the user knows which. */
    private void warnOfSilentPackets() {
        int packets = gains.length / width;
        long silent = IntStream.range(0, packets)
                .filter(row ->
                        Arrays.stream(gains, row * width, (row + 1) * width).allMatch(gain -> gain == 0))
                .count();
        if (silent > 0) {
            warnings.add(source + " is 0 on all chosen subcarriers in " + silent + " of its " + packets
                    + " packets. A link that draws one of them is blocked, so they decide the outage."
                    + " If they are lost packets and not blocked places, delete them from the file");
        }
    }

    @Override
    public void check(Setup setup) {
        if (width != setup.subcarriers()) {
            throw new IllegalArgumentException(source + " gives " + gains.length / width + " packets × " + width
                    + " subcarriers, but the network has " + setup.subcarriers()
                    + " subcarriers. Choose as many with subcarriers: {from, to}, where both ends are included, or set network.subcarriers to "
                    + width
                    + (rowAxisLengths.contains(setup.subcarriers()) || rowAxisLengths.size() > 1
                            ? ". " + OTHER_AXIS
                            : ""));
        }
        warnings.forEach(setup::warn);
    }

    @Override
    public double[] fading(Link link, Draws draws) {
        int start = draws.index(gains.length / width) * width;
        return Arrays.copyOfRange(gains, start, start + width);
    }
}
