package org.relaylab.files.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.files.arrays.Samples.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrayFileTest {
    @TempDir
    Path folder;

    /** A MAT file whose double x holds the bytes 1, 2, 3 and 200 in a small element, as MATLAB stores whole numbers. */
    private Path wholeDoubles(ByteOrder order, int rows, int columns) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(184).order(order).put("MATLAB 5.0".getBytes(UTF_8));
        bytes.position(124).putShort((short) 0x100).putShort((short) ('M' << 8 | 'I'));
        IntStream.of(14, 48, 6, 8, 6, 0, 5, 8, rows, columns).forEach(bytes::putInt);
        bytes.putInt(1 << 16 | 1).put(new byte[] {'x', 0, 0, 0});
        bytes.putInt(4 << 16 | 2).put(new byte[] {1, 2, 3, (byte) 200});
        return Files.write(folder.resolve("whole.mat"), bytes.array());
    }

    @Test
    void theEndingTellsAnArrayFile() {
        assertThat(Stream.of("a.MAT", "a.npy", "a.npz", "a.json", "mat")
                        .map(Path::of)
                        .map(ArrayFile::isArrayFile))
                .containsExactly(true, true, true, false, false);
    }

    @Test
    void doublesStoredAsBytesAreReadInEitherByteOrder() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            NumericArray x = read(wholeDoubles(order, 2, 2), "x");
            assertThat(IntStream.range(0, 4).mapToDouble(x::real)).containsExactly(1.0, 3.0, 2.0, 200.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"30000, 30000", "2147483647, 2147483647", "-2, -2"})
    void aShapeThatTheFileCannotHoldIsRefused(int rows, int columns) throws IOException {
        Path mat = wholeDoubles(ByteOrder.LITTLE_ENDIAN, rows, columns);
        Path npy = Files.write(folder.resolve("x.npy"), Npy.header("f8", rows, columns));
        assertThatThrownBy(() -> read(mat, "x"))
                .hasMessageContaining("claims " + rows + " × " + columns + " values, but the file has room for 4");
        assertThatThrownBy(() -> read(npy, "x")).hasMessageContaining("claims");
    }

    @Test
    void aChangedValueInAnArchiveIsFound() throws IOException {
        Path file = Samples.write(folder.resolve("a.npz"));
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(Npy.MAGIC) + 140] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> read(file, "counts")).hasMessageContaining("checksum");
    }
}
