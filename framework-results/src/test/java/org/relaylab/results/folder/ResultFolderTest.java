package org.relaylab.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path root;

    @Test
    void aFolderThatHoldsSomethingElseIsRefusedAndLeftAlone() throws IOException {
        Path thesis = Files.writeString(root.resolve("thesis.tex"), "precious");

        assertThatThrownBy(() -> ResultFolder.write(root)).hasMessageContaining("not relaylab's results");
        assertThatThrownBy(() -> ResultFolder.write(thesis)).hasMessageContaining("not relaylab's results");
        assertThat(root.toFile().list()).containsExactly("thesis.tex");
    }

    @Test
    void thereIsOneWriterAtATime() {
        try (ResultFolder first = ResultFolder.write(root)) {
            assertThatThrownBy(() -> ResultFolder.write(first.path())).hasMessageContaining("in use");
            assertThat(ResultFolder.read(root).isDescribed()).isFalse();
        }
        assertThatCode(() -> ResultFolder.write(root).close()).doesNotThrowAnyException();
    }

    @Test
    void aNewerFormatIsNeitherReadNorWritten() throws IOException {
        ResultFolder.write(root).close();
        Files.writeString(root.resolve("trials/format"), "2\n");

        assertThatThrownBy(() -> ResultFolder.read(root)).hasMessageContaining("newer relaylab");
        assertThatThrownBy(() -> ResultFolder.write(root)).hasMessageContaining("newer relaylab");
    }

    @Test
    void aDamagedDescriptionSaysHowToMendIt() throws IOException {
        ResultFolder.write(root).close();
        Files.writeString(root.resolve("trials/description.json.gz"), "rubbish");

        assertThatThrownBy(() -> ResultFolder.read(root).description())
                .hasMessageContainingAll("damaged", "reuses the trials");
    }
}
