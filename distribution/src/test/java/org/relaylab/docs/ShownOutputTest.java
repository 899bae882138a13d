package org.relaylab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShownOutputTest {
    private static final String REAL = """
            rate [bit/s/Hz]
            0     1.485
            10    3.539
            Done in 2.1 s: /tmp/a/report.html
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                REAL,
                "0 1.485\n",
                "rate\n  [bit/s/Hz]\n",
                "rate [bit/s/Hz]\n…\n10 3.539\n",
                "0 1.485\n…\n10 3.539\n",
                "…\n10 3.5…\n…\n",
                "Done in … s: …/report.html\n…\n"
            })
    void wholeLinesMatchWithAnySpacingAndWithWhatVariesLeftOut(String shown) {
        assertThat(new ShownOutput(shown).isIn(REAL)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1.486\n",
                "0 1.48\n",
                "0 3.539\n",
                "0 1.4.5\n",
                "0 1.48\n…\n10 3.539\n",
                "rate [bit/s/Hz]\n10 3.539\n",
                "10 3.539\n…\n0 1.485\n",
                "rate …3.539\n",
                "…\n",
                ""
            })
    void aChangedCutMissingOrMovedLineDoesNotMatch(String shown) {
        assertThat(new ShownOutput(shown).isIn(REAL)).isFalse();
    }

    @Test
    void colourCodesAreNotPartOfTheOutput() {
        assertThat(new ShownOutput("0 1.485\n").isIn("\033[0m0 1.485\n")).isTrue();
    }
}
