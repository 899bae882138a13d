package org.relaylab.files.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.files.arrays.Samples.assertCounts;
import static org.relaylab.files.arrays.Samples.read;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class OctaveFilesTest {
    @TempDir
    Path folder;

    @Test
    void octaveReadsWhatIsWritten() throws Exception {
        Samples.write(folder.resolve("out.mat"));
        Scripts.octave(folder, """
            load out.mat
            assert(counts, permute(reshape(0:23, 4, 3, 2), [3 2 1]));
            assert(indices, int64([-1 0; 7 -1]));
            assert(energy_efficiency, [NaN; 0.1; NaN]);
            assert(scalar, 5);
            assert(labels, {'joint'; 'Müller'; '中继'; 'a_b & 5%'; '📡 x'; ''});
            """);
    }

    @Test
    void whatOctaveSavesIsRead() throws Exception {
        Scripts.octave(folder, """
            a = permute(reshape(0:23, 4, 3, 2), [3 2 1]);
            z = single(a - 2i * a);
            small = uint8(a);
            trailing = ones(2, 3, 1);
            note = 'Müller'; letters = ['ab'; 'cd']; settings.seed = 1; mixed = {1, 'a'};
            names = {'ab', note, 'slot 2'};
            trace = {struct('id', 'ab', 'csi', a(1, :, :)), struct('id', [], 'csi', a(2, :, :))};
            save -v6 v6.mat
            save -v7 v7.mat
            save text.mat a
            """);
        for (Path file : List.of(folder.resolve("v6.mat"), folder.resolve("v7.mat"))) {
            assertCounts(file, "a", 0);
            assertCounts(file, "small", 0);
            assertCounts(file, "z", -2);
            assertThat(read(file, "trailing").shape()).containsExactly(2, 3);
            try (ArrayFile saved = ArrayFile.open(file)) {
                assertThat(saved.strings("names")).containsExactly("ab", "Müller", "slot 2");
                assertThat(saved.strings("letters")).containsExactly("ab", "cd");
                assertThatThrownBy(() -> saved.strings("mixed")).hasMessageContaining("must be a list of names");
            }
            NumericArray packets = Samples.gather(file, "trace.csi");
            assertThat(packets.shape()).containsExactly(1, 2, 1, 3, 4);
            assertThat(IntStream.range(0, 24)).allMatch(i -> packets.real(i) == i);
        }
        assertThatThrownBy(() -> read(folder.resolve("text.mat"), "a"))
                .hasMessageContainingAll("a format of Octave's own", "save -v7");
    }
}
