package org.relaylab.figures.wording;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
    @ParameterizedTest
    @CsvSource({
        "0.012, 0.0120",
        "-3.14159, −3.14",
        "0, 0",
        "9.996, 10.0",
        "1.2e-5, 1.20×10⁻⁵",
        "45678, 45700",
        "123456789, 1.23×10⁸",
        "NaN, –"
    })
    void aValueKeepsItsSignificantZeros(double value, String text) {
        assertThat(Numerals.significant(value, 3)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "3.53491, 0.0102, 3.535, 0.010",
        "3.53491, 0.00004, 3.53491, 0.00004",
        "2.5e7, 1.2e5, 2.500×10⁷, 0.012×10⁷",
        "1.3021, 0.499, 1.30, 0.50",
        "2, 0, 2.000, 0.000",
        "2, 3e-15, 2.000, 3×10⁻¹⁵"
    })
    void anIntervalIsNeverRoundedAway(double mean, double halfWidth, String meanText, String halfWidthText) {
        assertThat(Numerals.meanAndHalfWidth(mean, halfWidth)).containsExactly(meanText, halfWidthText);
    }

    @ParameterizedTest
    @CsvSource({"0.4412, 44.1%", "-0.02, −2.0%", "0.000123, 0.012%", "0, 0%"})
    void aSmallShareKeepsTwoDigits(double share, String text) {
        assertThat(Numerals.percent(share, 0)).isEqualTo(text);
    }
}
