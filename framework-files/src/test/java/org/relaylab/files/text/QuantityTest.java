package org.relaylab.files.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10dBm             | POWER               | 0.01
        10 dbm            | POWER               | 0.01
        −10\u00A0DBW      | POWER               | 0.1
        2,5 mw            | POWER               | 0.0025
        2 MW              | POWER               | 2e6
        3 μW              | POWER               | 3e-6
        -170 dBm / Hz     | POWER_DENSITY       | 1e-20
        4.14×10⁻²¹ W/Hz   | POWER_DENSITY       | 4.14e-21
        1.5 mhz           | FREQUENCY           | 1.5e6
        2 KM              | LENGTH              | 2000
        3.5 in            | LENGTH              | 0.0889
        0.3 µs            | TIME                | 3e-7
        10 minutes        | TIME                | 600
        0                 | TIME                | 0
        4 bps/Hz          | SPECTRAL_EFFICIENCY | 4
        """)
    void aQuantityArrivesInItsSiUnit(String typed, Dimension dimension, double si) {
        assertThat(Quantity.parse(typed, dimension).si()).isCloseTo(si, withinPercentage(1e-12));
    }

    @Test
    void theSameValueInAnotherUnitIsTheSameDouble() {
        assertThat(Quantity.parse("0.3 us", Dimension.TIME).si())
                .isEqualTo(Quantity.parse("300 ns", Dimension.TIME).si());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10       | needs its unit
        0        | needs its unit
        10 dB    | not a unit of a power
        dBm      | Write a number and its unit
        1,000 mW | thousands or decimals
        """)
    void aPowerThatWouldBeAGuessIsRefused(String typed, String cause) {
        assertThatThrownBy(() -> Quantity.parse(typed, Dimension.POWER)).hasMessageContaining(cause);
    }

    @Test
    void anyTextIsRefusedOrReadsBackAsItIsWritten() {
        List<String> pieces = List.of("1|0|999|000|.|,|e|-|−| |\u00A0|'|×|10|^|⁻|²|m|M|W|dB|µ|\n|٣|📡".split("\\|"));
        SplittableRandom random = new SplittableRandom(1);
        int read = 0;
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 20_000); round++) {
            String typed = random.ints(random.nextInt(1, 7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining("", "", "W"));
            Quantity quantity;
            try {
                quantity = Quantity.parse(typed, Dimension.POWER);
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal).as(typed).isExactlyInstanceOf(IllegalArgumentException.class);
                continue;
            }
            assertThat(Quantity.parse(quantity.toString(), Dimension.POWER).si())
                    .as(typed)
                    .isEqualTo(quantity.si());
            read++;
        }
        assertThat(read).isGreaterThan(100);
    }
}
