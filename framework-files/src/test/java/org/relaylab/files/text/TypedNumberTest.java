package org.relaylab.files.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        1e6           | 1000000
        010           | 10
        +.5           | 0.5
        −5            | -5
        2,5           | 2.5
        0,125         | 0.125
        4,14e−21      | 4.14e-21
        10\u202F000   | 10000
        1'000,5       | 1000.5
        1_000_000     | 1000000
        1,000,000     | 1000000
        1,000.5       | 1000.5
        10^6          | 1000000
        10⁶           | 1000000
        4.14 × 10⁻²¹  | 4.14e-21
        4.14 × 10−21  | 4.14e-21
        2*10^3        | 2000
        0e-9999       | 0
        """)
    void aNumberIsReadAsPeopleWriteIt(String typed, String plain) {
        assertThat(TypedNumber.format(TypedNumber.parse(typed))).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1,000       | Write 1000 or 1.000
        4.14 × 1021 | not a number
        1.000.000   | not a number
        1 2         | not a number
        1,2,3       | not a number
        0x10        | not a number
        NaN         | not a number
        1e999       | too large
        1e-9999     | too small
        """)
    void whatHasTwoReadingsOrNoneIsRefused(String typed, String cause) {
        assertThatThrownBy(() -> TypedNumber.parse(typed))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void whatIsWrittenIsReadBackExactly() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 2000; round++) {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(-40, 60));
            assertThat(TypedNumber.parse(TypedNumber.format(number))).isEqualByComparingTo(number);
        }
    }
}
