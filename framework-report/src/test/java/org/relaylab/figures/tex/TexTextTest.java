package org.relaylab.figures.tex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexTextTest {
    private final List<String> warnings = new ArrayList<>();
    private final TexText text = new TexText(warnings::add);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '@',
            value = {
                "a_b & 5%|a\\_b \\& 5\\%",
                "\\input{x}|\\textbackslash{}input\\{x\\}",
                "Müller|M\\\"{u}ller",
                "Mu\u0308ller|M\\\"{u}ller",
                "a--b|a-{}-b",
                "ρ ≤ 10⁻³|$\\rho$ $\\leq$ 10$^{-3}$"
            })
    void textStaysText(String label, String tex) {
        assertThat(text.escape(label)).isEqualTo(tex);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLineBreakCannotEndACommentOrAParagraph() {
        assertThat(text.escape("a\n\nb\r\tc")).isEqualTo("a b c");
    }

    @Test
    void eachMissingCharacterBecomesOneQuestionMarkWithAWarning() {
        assertThat(text.escape("中继 😀")).isEqualTo("?? ?");
        assertThat(warnings).singleElement().asString().contains("pdflatex lacks", "中继");
    }
}
