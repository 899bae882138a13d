package org.relaylab.files.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayWriterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.mat", "a.npz"})
    void whatIsWrittenIsReadBackAndIsTheSameInEveryTimeZone(String name) throws IOException {
        byte[] first = Files.readAllBytes(Samples.write(folder.resolve(name)));
        TimeZone zone = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kolkata"));
        try {
            assertThat(Samples.write(folder.resolve(name))).hasBinaryContent(first);
        } finally {
            TimeZone.setDefault(zone);
        }
        Samples.assertCounts(folder.resolve(name), "counts", 0);
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void anUnfinishedFileLeavesTheOldOneAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.npz"), "old");
        try (ArrayWriter writer = ArrayWriter.create(file)) {
            writer.doubles("rate", 100).set(0, 1);
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.npz");
    }

    @Test
    void aFailedMoveLeavesNothingBehind() throws IOException {
        Files.createDirectories(folder.resolve("a.mat/inside"));
        assertThatThrownBy(() -> Samples.write(folder.resolve("a.mat"))).isInstanceOf(IOException.class);
        assertThat(folder.toFile().list()).containsExactly("a.mat");
    }

    @Test
    void aVariablePastMatlabsLimitIsRefusedBeforeAnythingIsWritten() throws IOException {
        try (ArrayWriter writer = ArrayWriter.create(folder.resolve("a.mat"))) {
            assertThatThrownBy(() -> writer.doubles("rate", 9, 10_000_000, 4))
                    .hasMessageContainingAll("'rate' needs 2880 MB", "Write a .npz file");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"a.mat, x___x a_b a_b_2 x__", "a.npz, _._x a-b a_b 中继"})
    void labelsBecomeLegalAndDistinctNames(String name, String expected) throws IOException {
        try (ArrayWriter writer = ArrayWriter.create(folder.resolve(name))) {
            for (String label : List.of("../x", "a-b", "a_b", "中继")) {
                writer.doubles(label, 1);
            }
            writer.finish();
        }
        try (ArrayFile file = ArrayFile.open(folder.resolve(name))) {
            assertThat(String.join(" ", file.variables())).isEqualTo(expected);
        }
    }

    @Test
    void anArrayLargerThanTheHeapIsWrittenAndReadingItThereIsRefused() throws Exception {
        Scripts.java(folder, "16m", InSmallHeap.class);
        assertThat(Scripts.output(folder)).contains("has 3000000 values, too many for Java's");
        for (String name : InSmallHeap.NAMES) {
            NumericArray rate = Samples.read(folder.resolve(name), "rate");
            assertThat(IntStream.range(0, 3_000_000).allMatch(i -> rate.real(i) == i))
                    .isTrue();
        }
    }

    static final class InSmallHeap {
        static final List<String> NAMES = List.of("big.mat", "big.npz");

        private InSmallHeap() {}

        public static void main(String[] arguments) throws IOException {
            for (String name : NAMES) {
                try (ArrayWriter writer = ArrayWriter.create(Path.of(name))) {
                    Cells rate = writer.doubles("rate", 2, 500_000, 3);
                    IntStream.range(0, 3_000_000).forEach(i -> rate.set(i, i));
                    writer.finish();
                }
                try {
                    Samples.read(Path.of(name), "rate");
                } catch (IllegalArgumentException refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }
    }
}
