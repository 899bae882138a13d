package org.relaylab.results.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @TempDir
    Path folder;

    private Path packed() throws IOException {
        Path zip = folder.resolve("study.zip");
        Archive.write(
                folder,
                List.of(
                        Files.writeString(folder.resolve("a.txt"), "first"),
                        Files.writeString(folder.resolve("b.txt"), "second")),
                zip);
        return zip;
    }

    /** Changes the size that the ZIP file's directory states for its first file. */
    private static void stateSize(Path zip, long size) throws IOException {
        byte[] bytes = Files.readAllBytes(zip);
        int header = new String(bytes, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(header + 24, (int) size);
        Files.write(zip, bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "./", "study/", "Downloads/my study/", "study\\"})
    void aPackThatWasUnzippedAndZippedAgainIsUnpackedWithoutItsClutter(String top) throws IOException {
        Path again = folder.resolve("again.zip");
        try (ZipFile zip = new ZipFile(packed().toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(again))) {
            for (String clutter :
                    List.of(top + "empty/", top + ".DS_Store", top + "Thumbs.db", "__MACOSX/" + top + "._SHA256SUMS")) {
                out.putNextEntry(new ZipEntry(clutter));
            }
            for (ZipEntry entry : zip.stream().toList()) {
                out.putNextEntry(new ZipEntry(top + entry.getName()));
                zip.getInputStream(entry).transferTo(out);
            }
        }

        Archive.unpack(again, folder.resolve("out"));

        assertThat(folder.resolve("out").toFile().list()).containsOnly("a.txt", "b.txt", Archive.CHECKSUMS);
        assertThat(folder.resolve("out/b.txt")).hasContent("second");
    }

    @Test
    void changedAddedAndRemovedFilesAreAllNamed() throws IOException {
        Path zip = packed();
        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            Files.writeString(files.getPath("a.txt"), "other");
            Files.move(files.getPath("b.txt"), files.getPath("c.txt"));
        }

        assertThatThrownBy(() -> Archive.unpack(zip, folder.resolve("out")))
                .hasMessageContainingAll("a.txt has changed", "b.txt was removed", "c.txt was added");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../escaped", "a/../../escaped", "..\\escaped", "C:escaped", "FOLDER/escaped"})
    void aNameThatLeadsOutIsRefusedBeforeAnythingIsWritten(String name) throws IOException {
        Path zip = folder.resolve("study.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry(Archive.CHECKSUMS));
            out.putNextEntry(new ZipEntry(name.replace("FOLDER", folder.toString())));
        }

        assertThatThrownBy(() -> Archive.unpack(zip, folder.resolve("out"))).hasMessageContaining("could lead out");
        assertThat(folder.toFile().list()).containsExactly("study.zip");
    }

    @Test
    void aSizePastTheLimitIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path zip = packed();
        stateSize(zip, 4_100_000_000L);

        assertThatThrownBy(() -> Archive.unpack(zip, folder.resolve("out"))).hasMessageContaining("4 GB");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFileThatIsLargerThanItStatesIsNotUnpacked() throws IOException {
        Path zip = packed();
        stateSize(zip, 2);

        assertThatThrownBy(() -> Archive.unpack(zip, folder.resolve("out"))).hasMessageContaining("a.txt has grown");
        assertThat(Files.size(folder.resolve("out/a.txt"))).isLessThanOrEqualTo(2);
    }
}
