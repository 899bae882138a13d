package org.relaylab.files.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTextTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void theEncodingAndLineEndsDoNotMatter(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "a: 3 µs\r\nb: é\rc\n").getBytes(Charset.forName(charset));

        assertThat(TypedText.decode(bytes)).isEqualTo("a: 3 µs\nb: é\nc\n");
    }

    /** Detectors go by statistics, and are at their worst on one odd letter in English text. */
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void aFewLettersBeyondAsciiAreNeverMisread(String name) {
        Charset charset = Charset.forName(name);
        String odd = "µ ü ö ç é è à ñ ß Å ø § ° ± ² × – “ ’ … € − τ σ λ Ω ł č ğ е Общий 中继 リレー 한글 عربي 📡 ≤";
        List<String> words = Stream.of(odd.split(" ", -1))
                .filter(charset.newEncoder()::canEncode)
                .toList();
        for (String first : words) {
            for (String second : Stream.concat(Stream.of(""), words.stream()).toList()) {
                String text = "# The rate of the best of the relays\nname: Bj%srn\nlabel: %s".formatted(first, second);

                assertThat(TypedText.decode(text.getBytes(charset))).isEqualTo(text);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE, a: 3 µs", "UTF-16BE, a: 3 ns"})
    void utf16WithoutItsMarkIsRefusedWithHowToSaveTheFile(String charset, String text) {
        assertThatThrownBy(() -> TypedText.decode(text.getBytes(Charset.forName(charset))))
                .hasMessageContaining("Save it as UTF-8");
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
