package org.relaylab.channels.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.channels.Average.assertMean;
import static org.relaylab.channels.RecordingSetup.warningsOf;
import static org.relaylab.channels.fading.Channels.draw;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.ChannelModel;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.model.trial.Streams;

class MeasurementsTest {
    @TempDir
    Path folder;

    private Path save(double... twoRowsOfThree) throws IOException {
        Path file = folder.resolve("csi.mat");
        try (ArrayWriter writer = ArrayWriter.create(file)) {
            Cells csi = writer.doubles("csi", 2, 3);
            IntStream.range(0, 6).forEach(i -> csi.set(i, twoRowsOfThree[i]));
            writer.doubles("nothing", 2, 0, 4);
            writer.finish();
        }
        return file;
    }

    private static ChannelModel measured(Path file, String variable, int from, int to) {
        return Measurements.of(new Measurements.Options(
                file,
                Optional.ofNullable(variable),
                Optional.of(List.of(new Measurements.Columns(from, to))),
                Optional.empty(),
                Optional.empty()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void eachLinkDrawsARowOfTheBlockScaledToAMeanPowerOfOne(double unit) throws IOException {
        ChannelModel channel = measured(save(Double.NaN, unit, 3 * unit, 99, 5 * unit, unit), "csi", 1, 2);
        assertThat(IntStream.range(0, 50)
                        .mapToObj(trial -> Arrays.stream(draw(channel, 2, 1, new Streams(1, trial)))
                                .mapToObj(gain -> Math.round(gain * 9e6))
                                .toList())
                        .distinct())
                .containsExactlyInAnyOrder(List.of(1_000_000L, 9_000_000L), List.of(25_000_000L, 1_000_000L));
        assertMean(0.5, 10_000, trial -> draw(channel, 2, 1, trial)[0] > 1 ? 1 : 0);
    }

    @Test
    void aComplexValueCountsWithBothParts() throws IOException {
        String header = "{'descr': '>c16', 'fortran_order': False, 'shape': (2,)}\n";
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + 32)
                .put(("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
                        .getBytes(StandardCharsets.ISO_8859_1));
        bytes.asDoubleBuffer().put(new double[] {-3, 4, 0, 10});
        ChannelModel channel = Measurements.of(new Measurements.Options(
                Files.write(folder.resolve("h.npy"), bytes.array()),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty()));
        assertThat(draw(channel, 2, 1, new Streams(1, 0))).containsExactly(0.4, 1.6);
        assertThat(warningsOf(channel, 8, 2)).isEmpty();
    }

    @Test
    void packetsThatAreAllZeroAreCountedAndStayBlockedLinks() throws IOException {
        ChannelModel channel = measured(save(7, 0, 0, 1, 2, 2), "csi", 1, 2);
        assertThat(warningsOf(channel, 8, 2)).singleElement().asString().contains("in 1 of its 2 packets");
        assertMean(0.5, 10_000, trial -> draw(channel, 2, 1, trial)[0] == 0 ? 1 : 0);
    }

    @Test
    void aFileIsLoadedOnceUntilItChanges() throws IOException {
        Path file = save(1, 2, 3, 4, 5, 6);
        ChannelModel first = measured(file, "csi", 0, 2);
        assertThat(measured(file, "csi", 0, 2)).isSameAs(first);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThat(measured(file, "csi", 0, 2)).isNotSameAs(first);
    }

    @Test
    void aRefusalSaysWhatWasFoundAndWhatWasExpected() throws IOException {
        Path file = save(0, 2, 3, 0, 5, Double.NaN);
        assertThatThrownBy(() -> measured(file, null, 0, 1)).hasMessageContaining("holds the variables [csi, nothing]");
        assertThatThrownBy(() -> measured(file, "nothing", 0, 1))
                .hasMessageContaining("is a 2 × 0 × 4 real array, but must hold amplitudes");
        assertThatThrownBy(() -> measured(file, "csi", 1, 3)).hasMessageContaining("Choose subcarriers from 0 to 2");
        assertThatThrownBy(() -> measured(file, "csi", 1, 2)).hasMessageContaining("is NaN in row 1, column 2");
        assertThatThrownBy(() -> measured(file, "csi", 0, 0)).hasMessageContaining("is 0 on all");
        assertThatThrownBy(() -> warningsOf(measured(file, "csi", 0, 1), 8, 32))
                .hasMessageContaining("2 subcarriers, but the network has 32");
        assertThat(warningsOf(measured(file, "csi", 0, 1), 8, 2))
                .satisfiesExactly(warning -> assertThat(warning).contains("is always 0 in column 0"));
    }

    @Test
    void decibelsAreNotTakenForAmplitudes() throws IOException {
        Path file = save(-40, -52, -47, -61, -45, -50);
        assertThatThrownBy(() -> measured(file, "csi", 0, 2)).hasMessageContaining("could hold dB");
    }
}
