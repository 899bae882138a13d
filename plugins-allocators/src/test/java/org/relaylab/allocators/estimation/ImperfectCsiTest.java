package org.relaylab.allocators.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.units.Seconds;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Streams;

class ImperfectCsiTest {
    private static final int TRIALS = 20_000;
    private static final Network TRUTH = Network.of(new double[][] {{9}}, new double[][] {{400}}, new double[] {1})
            .withMeans(new double[] {20}, new double[] {100}, 3);

    private final List<Network> seen = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6, 0.95})
    void anEstimateIsRiceanAroundTheTrueGain(double correlation) {
        Allocator witness = problem -> {
            seen.add(problem.network());
            return Allocation.of(new int[1], new int[1], new double[1], new double[1]);
        };
        ImperfectCsi allocator = new ImperfectCsi(new ImperfectCsi.Options(witness, correlation));
        for (int trial = 0; trial < TRIALS; trial++) {
            allocator.allocate(
                    new PosedProblem(TRUTH, Budget.total(1), path -> 0, new Streams(1, trial), new Seconds(60)));
        }

        assertRicean(network -> network.sourceRelay(0, 0), correlation, 20);
        assertRicean(network -> network.relayDestination(0, 0), correlation, 100);
        assertRicean(network -> network.direct(0), correlation, 3);
    }

    private void assertRicean(ToDoubleFunction<Network> gain, double correlation, double meanGain) {
        double known = correlation * correlation * gain.applyAsDouble(TRUTH);
        double scattered = (1 - correlation * correlation) * meanGain;
        double variance = scattered * (scattered + 2 * known);
        SummaryStatistics sample = new SummaryStatistics();
        seen.forEach(network -> sample.addValue(gain.applyAsDouble(network)));

        assertThat(sample.getMean()).isCloseTo(known + scattered, within(4 * Math.sqrt(variance / TRIALS)));
        // The kurtosis is at most the exponential distribution's, 9.
        assertThat(sample.getVariance()).isCloseTo(variance, within(4 * variance * Math.sqrt(8.0 / TRIALS)));
    }
}
