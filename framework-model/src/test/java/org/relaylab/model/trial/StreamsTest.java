package org.relaylab.model.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Draws;

class StreamsTest {
    private static final int SAMPLES = 20_000;

    private static double[] firstDraws(IntFunction<Draws> stream) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(index -> stream.apply(index).gaussian())
                .toArray();
    }

    @Test
    void aStreamDependsOnSeedTrialAndPurposeAlone() {
        Streams used = new Streams(1, 5);
        used.open("other").gaussian();

        assertThat(used.open("fading", 3).uniform())
                .isEqualTo(new Streams(1, 5).open("fading", 3).uniform());
    }

    @Test
    void theFirstDrawsOfNeighbouringStreamsAreIndependentGaussians() {
        double[] base = firstDraws(trial -> new Streams(1, trial).open("fading", 1));
        List<double[]> neighbours = List.of(
                firstDraws(trial -> new Streams(2, trial).open("fading", 1)),
                firstDraws(trial -> new Streams(1, trial + 1L).open("fading", 1)),
                firstDraws(trial -> new Streams(2, trial - 1L).open("fading", 1)),
                firstDraws(trial -> new Streams(1, trial).open("fading", 2)),
                firstDraws(trial -> new Streams(1, trial).open("fadinh", 0)));

        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(), base))
                .isLessThan(1.95 / Math.sqrt(SAMPLES));
        assertThat(neighbours)
                .allSatisfy(other -> assertThat(new PearsonsCorrelation().correlation(base, other))
                        .isCloseTo(0, within(4 / Math.sqrt(SAMPLES))));
    }
}
