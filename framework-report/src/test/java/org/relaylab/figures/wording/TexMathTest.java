package org.relaylab.figures.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.figures.wording.TexMath.Piece;

class TexMathTest {
    @Test
    void scriptsAreBracedAndLeaveTheBaseline() {
        TexMath formula = TexMath.parse("P_s^2/\\sigma");

        assertThat(formula.tex()).isEqualTo("P_{s}^{2}/\\sigma ");
        assertThat(formula.pieces())
                .containsExactly(
                        new Piece("P", 0), new Piece("s", -1), new Piece("2", 1), new Piece("/", 0), new Piece("σ", 0));
    }

    @Test
    void aFractionOnOneLineKeepsItsMeaning() {
        assertThat(TexMath.parse("\\frac{a+b}{2 c}x").pieces().stream()
                        .map(Piece::text)
                        .collect(Collectors.joining()))
                .isEqualTo("(a+b)/(2c) x");
    }

    @Test
    void onlyWhatStandsBetweenDollarSignsIsMathematics() {
        assertThat(TexMath.replaceEach("5\\$ for $a$ or $b$_", typed -> "<" + typed + ">"))
                .isEqualTo("5$ for <a> or <b>_");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TexMath.replaceEach("costs 5$", typed -> typed))
                .withMessageContaining("no partner");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\input{notes}",
                "\\include{notes}",
                "\\csname input\\endcsname notes",
                "^^5cinput notes",
                "x^^M",
                "\\text{\\input{notes}}",
                "\\text{^^5cinput notes}",
                "\\mathrm{\\openout1=notes}",
                "\\immediate\\write1{x}",
                "\\catcode`|=0",
                "\\def\\x{y}",
                "\\begin{filecontents}{notes}",
                "\\pdffiledump{notes}",
                "x}\\alpha{",
                "{x",
                "x^",
                "x_1_2",
                "a&b",
                "a\\\\b",
                "a\\",
                "a\nb",
                "\\sqrt[3]{x}",
                "{{{{{{{{{{{{{{x}}}}}}}}}}}}}}"
            })
    void whatCouldDoMoreThanSetTypeIsRefused(String typed) {
        assertThatIllegalArgumentException().isThrownBy(() -> TexMath.parse(typed));
    }

    @Test
    void noMixOfAllowedPartsSpellsAnotherCommand() {
        List<String> parts = List.of(
                "\\in", "put", "\\left", "\\!", " ", "^", "_", "{", "}", "5c", "\\text", "\\bar", "%", "#", "'", "\\ ");
        Set<String> commands = new HashSet<>();
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            String tex = texOrNothing(
                    random.ints(6, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining()));
            assertThat(tex).doesNotContainPattern("\\^[^{]|(?<!\\\\)[%#]");
            Pattern.compile("\\\\[A-Za-z]+").matcher(tex).results().forEach(found -> commands.add(found.group()));
        }

        assertThat(commands).contains("\\in", "\\bar").isSubsetOf("\\in", "\\mathrm", "\\bar", "\\prime");
    }

    private static String texOrNothing(String typed) {
        try {
            return TexMath.parse(typed).tex();
        } catch (IllegalArgumentException refused) {
            return "";
        }
    }
}
