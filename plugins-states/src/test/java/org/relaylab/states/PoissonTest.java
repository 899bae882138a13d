package org.relaylab.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 1, 7.3, 900, 1e6})
    void theMeanAndTheVarianceAreTheGivenMean(double mean) {
        Poisson poisson = new Poisson(mean);
        int[] counts = IntStream.range(0, 200_000)
                .map(i -> poisson.at((i + 0.5) / 200_000))
                .toArray();

        assertThat(IntStream.of(counts).average().orElseThrow()).isCloseTo(mean, withinPercentage(0.1));
        assertThat(IntStream.of(counts)
                        .mapToDouble(count -> (count - mean) * (count - mean))
                        .average()
                        .orElseThrow())
                .isCloseTo(mean, withinPercentage(0.2));
    }

    @Test
    void noneArriveWithTheProbabilityEToTheMinusMean() {
        assertThat(new Poisson(2).at(Math.exp(-2) - 1e-12)).isZero();
        assertThat(new Poisson(2).at(Math.exp(-2) + 1e-12)).isOne();
        assertThat(new Poisson(0).at(Math.nextDown(1.0))).isZero();
    }
}
