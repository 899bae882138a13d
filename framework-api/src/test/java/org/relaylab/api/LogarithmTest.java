package org.relaylab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogarithmTest {
    /** The ends and middles of the table's slices, and their neighbours. */
    private static DoubleStream edges() {
        return IntStream.rangeClosed(1, 2048)
                .mapToDouble(i -> i / 512.0)
                .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)));
    }

    @Test
    void smallAndLargeSnrsKeepFifteenDigits() {
        DoubleStream drawn = new SplittableRandom(1).doubles(50_000, -70, 70).map(power -> Math.pow(2, power));

        DoubleStream.concat(drawn, edges()).forEach(x -> {
            double exact = StrictMath.log1p(x);

            assertThat(Logarithm.ofOnePlus(x)).isCloseTo(exact, within(1e-15 * exact));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.MIN_VALUE, -0.5, -1, -2, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN})
    void theEndsOfTheRangeAreThoseOfTheJdk(double x) {
        assertThat(Double.valueOf(Logarithm.ofOnePlus(x))).isEqualTo(Double.valueOf(StrictMath.log1p(x)));
    }

    @Test
    void theDistanceToTheTangentIsRightAtEverySlicesEdge() {
        edges().filter(x -> x <= 1).forEach(x -> {
            double exact = x - 1 - StrictMath.log(x);

            assertThat(Logarithm.underTangent(x)).isCloseTo(exact, within(1e-15 * (1 + exact)));
        });
        assertThat(Logarithm.underTangent(1)).isZero();
    }
}
