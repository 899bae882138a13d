package org.relaylab.files.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "windows-1252, false"
    })
    void theEncodingAndLineEndsDoNotMatter(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "a: 3 µs\r\nb: é\rc\n").getBytes(Charset.forName(charset));

        assertThat(TypedText.decode(bytes)).isEqualTo("a: 3 µs\nb: é\nc\n");
    }

    @Test
    void aMarkdownFenceIsDroppedAndLinesKeepTheirNumbers() {
        assertThat(TypedText.decode("\n```yaml\na: 1\n```\n".getBytes(UTF_8))).isEqualTo("\n\na: 1\n");
    }

    @Test
    void aBinaryFileIsRefused() {
        assertThatThrownBy(() -> TypedText.decode(new byte[] {'P', 'K', 3, 4, 0, 0}))
                .hasMessageContaining("not a text file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pathLoss", "PATH_LOSS", "path loss", "path\u2011loss", "path\u00A0loss", "ｐａｔｈＬｏｓｓ"})
    void aNameIsTheSameHoweverItIsSpelt(String name) {
        assertThat(TypedText.fold(name)).isEqualTo("pathloss");
    }
}
