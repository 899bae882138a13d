package org.relaylab.api.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @Test
    void decibelsAreOfPower() {
        assertThat(new Decibels(20).linear()).isCloseTo(100, within(1e-12));
        assertThat(Watts.ofDbm(30).value()).isEqualTo(1);
        assertThat(Watts.ofDbm(-10).value()).isCloseTo(1e-4, within(1e-18));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void noQuantityMayBeInfiniteOrNaN(double value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Decibels(value))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException().isThrownBy(() -> new Hertz(value)).withMessageContaining("finite");
        assertThatIllegalArgumentException().isThrownBy(() -> new Metres(value)).withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Seconds(value))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SpectralEfficiency(value))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException().isThrownBy(() -> new Watts(value)).withMessageContaining("finite");
    }

    @Test
    void onlyRatiosAndCoordinatesMayBeNegative() {
        assertThat(new Decibels(-3).value()).isEqualTo(-3);
        assertThat(new Metres(-3).value()).isEqualTo(-3);
        assertThatIllegalArgumentException().isThrownBy(() -> new Seconds(-3)).withMessageContaining("0 or more");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new SpectralEfficiency(-3))
                .withMessageContaining("0 or more");
        assertThatIllegalArgumentException().isThrownBy(() -> new Watts(-3)).withMessageContaining("0 or more");
    }

    @Test
    void aPowerMayBeZeroButAFrequencyMayNot() {
        assertThat(new Watts(0).value()).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> new Hertz(0)).withMessageContaining("above 0");
    }
}
