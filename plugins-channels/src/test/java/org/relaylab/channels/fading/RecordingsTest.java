package org.relaylab.channels.fading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.channels.RecordingSetup.warningsOf;
import static org.relaylab.channels.fading.Channels.draw;
import static org.relaylab.channels.fading.Measurements.Axis.ANTENNAS;
import static org.relaylab.channels.fading.Measurements.Axis.PACKETS;
import static org.relaylab.channels.fading.Measurements.Axis.SUBCARRIERS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.ChannelModel;
import org.relaylab.channels.fading.Measurements.Axis;
import org.relaylab.channels.fading.Measurements.Columns;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.model.trial.Streams;

class RecordingsTest {
    /** Three packets, as multiples of the weakest value. */
    private static final Set<List<Long>> PACKET_ROWS =
            Set.of(List.of(5L, 1L, 2L), List.of(3L, 13L, 4L), List.of(10L, 6L, 1L));

    @TempDir
    Path folder;

    private Path csv(String text) throws IOException {
        return Files.writeString(folder.resolve("csi.csv"), text);
    }

    private Path array(IntToDoubleFunction values, int... shape) throws IOException {
        Path file = folder.resolve("csi.npz");
        try (ArrayWriter writer = ArrayWriter.create(file)) {
            Cells cells = writer.doubles("csi", shape);
            IntStream.range(0, Arrays.stream(shape).reduce(1, Math::multiplyExact))
                    .forEach(i -> cells.set(i, values.applyAsDouble(i)));
            writer.finish();
        }
        return file;
    }

    private static ChannelModel measured(Path file, Columns... ranges) {
        return measured(file, List.of(ranges), List.of(), List.of());
    }

    private static ChannelModel measured(Path file, List<Columns> ranges, List<Axis> axes, List<Integer> antenna) {
        return Measurements.of(
                new Measurements.Options(file, Optional.empty(), given(ranges), given(axes), given(antenna)));
    }

    private static <T> Optional<List<T>> given(List<T> values) {
        return values.isEmpty() ? Optional.empty() : Optional.of(values);
    }

    /** Returns the rows that links draw, as amplitudes that are scaled so that the weakest has a given value. */
    private static Set<List<Long>> rowsOf(ChannelModel channel, int weakest) {
        List<double[]> drawn = IntStream.range(0, 200)
                .mapToObj(trial -> draw(channel, 3, 1, new Streams(1, trial)))
                .toList();
        double least = drawn.stream().flatMapToDouble(Arrays::stream).min().orElseThrow();
        return drawn.stream()
                .map(gains -> Arrays.stream(gains)
                        .mapToObj(gain -> whole(weakest * Math.sqrt(gain / least)))
                        .toList())
                .collect(Collectors.toSet());
    }

    private static long whole(double amplitude) {
        assertThat(Math.abs(amplitude - Math.rint(amplitude))).isLessThan(1e-9);
        return Math.round(amplitude);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5,1,2\n3,13,4\n10,6,1",
                "3+4i,-i,2\n0-3i,-5+12i,4e0+0e-3i\n6 - 8i,6i,0.6+.8I\n",
                " (3.0e+00+4.0e+00j), (0+1j), (2+0j)\n3j,(5+-12j),(4+0j)\n(1e+1+0j),6j,1j\n",
                "\uFEFFRoom 4, north\r\n\r\nsc0;sc1;sc2;\r\n2,5;0,5;1,000;\r\n1,500;2,5+6i;2;\r\n5;3;0,3−0,4i;\r\n;;;\r\n",
                "# amplitudes, linear\n  3 + 4i   1   2\n  3  5 - 12i  4\n 10  6  1\n",
                "5,1,2,door open\n3,13,4\n10,6,1,moved\n",
                ",0,1,2\n0,5,1,2\n1,3,13,4\n2,10,6,1\n",
                "mac\ta\tb\tc\naa:01\t5\t1\t2\naa:01\t3\t13\t4\naa:01\t\"10\"\t6\t1\n"
            })
    void aCsvFileMeansTheSameHoweverItWasSaved(String text) throws IOException {
        ChannelModel channel = measured(csv(text));
        assertThat(rowsOf(channel, 1)).isEqualTo(PACKET_ROWS);
        assertThat(warningsOf(channel, 8, 3)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0,1,2/5,1,2/3,13,4/10,6,1              | :1: this row rises in equal steps, so
        -2,0,2/5.0,1,2/3,13,4/10,6,1           | :1: this row rises in equal steps, so
        n,a,b,c/1,5,1,2/2,3,13,4/3,10,6,1/Mean,6,7,2 | :5: 'Mean' sums up
        """)
    void aRowThatIsNoPacketIsLeftOutWithAWarning(String rows, String warning) throws IOException {
        ChannelModel channel = measured(csv(rows.replace('/', '\n')));
        assertThat(rowsOf(channel, 1)).isEqualTo(PACKET_ROWS);
        assertThat(warningsOf(channel, 8, 3)).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        5,1,2/3,1,3,4         | :2: this row has 4 cells, but line 1 has 3
        5,1,2/3,,4            | :2: column 1 (from 0): the cell is empty
        5,1,2x/3,1,4          | :1: column 2 (from 0): '2x' is not a number
        5,1,2/3,NaN,4         | :2: column 1 (from 0): 'NaN' is not a number
        5;1,500/3;4           | :1: column 1 (from 0): the comma in '1,500' could mean
        TRUE,FALSE/TRUE,TRUE  | :1: no row holds numbers
        """)
    void aFaultyCsvFileIsRefusedWithItsLine(String rows, String message) throws IOException {
        Path file = csv(rows.replace('/', '\n'));
        assertThatThrownBy(() -> measured(file)).hasMessageStartingWith(file + message);
    }

    @Test
    void aMangledCsvFileIsReadOrRefusedWithItsName() throws IOException {
        List<String> pieces =
                List.of(",", ";", "\"", "\n", "\t", ".", "-", "+", "i", "e", "e999", " ", "#", "(", ")", "0");
        SplittableRandom random = new SplittableRandom(1);
        int read = 0;
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
            StringBuilder text = new StringBuilder("a,b\n1+2i,0.5\n3,4j\n".substring(random.nextInt(16)));
            for (int change = random.nextInt(4); change >= 0; change--) {
                text.insert(random.nextInt(text.length()), pieces.get(random.nextInt(pieces.size())));
            }
            Path file = Files.writeString(folder.resolve(round + ".csv"), text);
            try {
                assertThat(Arrays.stream(draw(measured(file), 2, 1, new Streams(1, 0))))
                        .allMatch(Double::isFinite);
                read++;
            } catch (IllegalArgumentException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
            }
        }
        assertThat(read).isPositive();
    }

    @Test
    void aFirstRowOfFrequenciesIsNoPacket() throws IOException {
        ChannelModel channel = measured(csv("2.41,2.42,2.43,2.44,2.45,2.46,2.47,2.48\n" + "0.5,".repeat(8)));
        for (int trial = 0; trial < 20; trial++) {
            assertThat(draw(channel, 8, 1, new Streams(1, trial))).containsOnly(1);
        }
    }

    @Test
    void axesOfLengthOneAreDropped() throws IOException {
        ChannelModel channel = measured(array(i -> i + 1, 1, 2, 1, 1, 3, 1));
        assertThat(rowsOf(channel, 1)).containsOnly(List.of(1L, 2L, 3L), List.of(4L, 5L, 6L));
        assertThat(warningsOf(channel, 8, 3)).isEmpty();
    }

    @Test
    void aSingleColumnStaysOneSubcarrier() throws IOException {
        assertThat(draw(measured(array(i -> 2, 5, 1)), 1, 1, new Streams(1, 0))).containsExactly(1);
    }

    @Test
    void aTransposedMatrixIsReadOnceItsAxesAreNamed() throws IOException {
        for (Path file : List.of(array(i -> i + 1, 3, 2), csv("1,2\n3,4\n5,6\n"))) {
            assertThatThrownBy(() -> warningsOf(measured(file), 8, 3))
                    .hasMessageContaining("axes: [subcarriers, packets]");
            assertThat(rowsOf(measured(file, List.of(), List.of(SUBCARRIERS, PACKETS), List.of()), 1))
                    .containsOnly(List.of(1L, 3L, 5L), List.of(2L, 4L, 6L));
        }
    }

    @Test
    void linksDrawFromAllAntennasUnlessOneIsChosen() throws IOException {
        Path file = array(i -> i + 1, 2, 2, 3);
        assertThat(rowsOf(measured(file), 1)).hasSize(4);
        assertThat(warningsOf(measured(file), 8, 3)).singleElement().asString().contains("2 packets on 2 antennas");

        ChannelModel second = measured(file, List.of(), List.of(), List.of(1));
        assertThat(rowsOf(second, 4)).containsOnly(List.of(4L, 5L, 6L), List.of(10L, 11L, 12L));
        assertThat(warningsOf(second, 8, 3)).isEmpty();
        assertThat(rowsOf(measured(file, List.of(), List.of(ANTENNAS, SUBCARRIERS, PACKETS), List.of(1)), 7))
                .containsOnly(List.of(7L, 10L), List.of(8L, 11L), List.of(9L, 12L));
        assertThatThrownBy(() -> measured(file, List.of(), List.of(), List.of(2)))
                .hasMessageContaining("with no antenna [2]");
    }

    @Test
    void rangesAreJoinedInTheirOrderAndMayNotOverlap() throws IOException {
        Path file = array(i -> i + 1, 1, 6);
        assertThat(rowsOf(measured(file, new Columns(4, 5), new Columns(0, 0)), 1))
                .containsOnly(List.of(5L, 6L, 1L));
        assertThatThrownBy(() -> measured(file, new Columns(2, 5), new Columns(0, 2)))
                .hasMessageContaining("column 2 in two ranges");
    }

    @Test
    void spikesAreRefusedUnlessTheyAreChosen() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Set<Integer> spikes = Set.of(0, 15, 16, 17);
        Path file = array(i -> spikes.contains(i % 32) ? 40 : Math.sqrt(random.nextExponential()), 10, 32);

        assertThatThrownBy(() -> measured(file))
                .hasMessageContainingAll(
                        "in columns 0, 15 to 17 (from 0)", "subcarriers: [{from: 1, to: 14}, {from: 18, to: 31}]");
        assertThat(warningsOf(measured(file, new Columns(14, 20)), 8, 7))
                .singleElement()
                .asString()
                .contains("columns 15 to 17");
        assertThat(warningsOf(measured(file, new Columns(1, 14), new Columns(18, 31)), 8, 28))
                .isEmpty();
    }

    @Test
    void aBooleanArrayIsNoMeasurement() throws IOException {
        String header = "{'descr': '|b1', 'fortran_order': False, 'shape': (1, 3)}\n";
        Path file = Files.writeString(
                folder.resolve("mask.npy"),
                "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header + "\1\0\1",
                ISO_8859_1);
        assertThatThrownBy(() -> measured(file))
                .hasMessageContaining("is a 1 × 3 boolean array, but must hold amplitudes");
    }
}
