package org.relaylab.files.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What the tests of this package read and write. */
final class Samples {
    static final List<String> LABELS = List.of("joint", "Müller", "中继", "a_b & 5%", "📡 x", "");

    private Samples() {}

    static NumericArray gather(Path path, String dottedName) {
        try (ArrayFile file = ArrayFile.open(path)) {
            return file.gather(dottedName);
        }
    }

    static NumericArray read(Path file, String variable) {
        try (ArrayFile arrays = ArrayFile.open(file)) {
            return arrays.read(variable);
        }
    }

    /** Asserts a 2 × 3 × 4 array that counts from 0 in C order, with imaginary parts that are a multiple of that. */
    static void assertCounts(Path file, String variable, int imaginary) {
        NumericArray array = read(file, variable);
        assertThat(array.shape()).as("%s of %s", variable, file).containsExactly(2, 3, 4);
        assertThat(array.isComplex()).isEqualTo(imaginary != 0);
        for (int i = 0; i < 24; i++) {
            assertThat(array.real(i)).as("%s of %s", variable, file).isEqualTo(i);
            assertThat(array.imaginary(i)).isCloseTo(imaginary * i, within(0.0));
        }
    }

    static Path write(Path file) throws IOException {
        try (ArrayWriter writer = ArrayWriter.create(file)) {
            Cells counts = writer.doubles("counts", 2, 3, 4);
            Cells indices = writer.integers("indices", 2, 2);
            for (int i = 23; i >= 0; i--) {
                counts.set(i, i);
            }
            indices.set(1, 0);
            indices.set(2, 7);
            writer.doubles("energy-efficiency", 3).set(1, 0.1);
            writer.doubles("scalar").set(0, 5);
            writer.strings("labels", LABELS);
            writer.finish();
        }
        return file;
    }
}
