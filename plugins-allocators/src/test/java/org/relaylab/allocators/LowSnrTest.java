package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relaylab.allocators.Case.EXACT;
import static org.relaylab.allocators.Case.PAPER;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;

/** Under the default protocol, where its high-SNR approximation is far off. */
class LowSnrTest {
    private static final List<String> OTHERS = List.of("fixed-pairing", "equal-power", "symbol-based", "composed");

    @ParameterizedTest
    @CsvSource({"3, 3, -12, false", "3, 3, -3, false", "1, 4, -5, false", "6, 2, 3, true", "8, 4, 20, false"})
    void jointIsNeverUnderAnotherAllocatorAndMatchesExactPricing(
            int subcarriers, int relays, double snr, boolean flat) {
        double auto = 0;
        double exact = 0;
        for (int seed = 0; seed < 20; seed++) {
            Case problem = Cases.rayleigh(seed, subcarriers, relays, snr, flat);
            double joint = problem.rate("joint", "af");
            for (String other : OTHERS) {
                assertThat(joint).as("%s against %s", problem, other).isGreaterThan(0.999 * problem.rate(other, "af"));
            }
            auto += joint;
            exact += problem.rate("joint", EXACT);
        }
        assertThat(auto).isGreaterThan(0.995 * exact);
    }

    @Test
    void jointIsNextToExhaustiveWhichKeepsItsBound() {
        IntStream.range(0, 15)
                .mapToObj(seed -> Cases.rayleigh(seed, 3, 3, -8, false))
                .forEach(problem -> {
                    Outcome optimum = problem.solve("exhaustive", "af");
                    assertThat(optimum.bound()).isPresent();
                    assertThat(problem.rate("joint", "af")).as("%s", problem).isGreaterThan(0.99 * optimum.rate());
                });
    }

    @ParameterizedTest
    @CsvSource({"-5, false", "-15, false", "-5, true", "-15, true"})
    void farBelowZeroDecibelsTheBoundStaysNextToTheRate(double snr, boolean totalBudget) {
        for (int seed = 0; seed < 5; seed++) {
            Case drawn = Cases.rayleigh(seed, 32, 8, snr, false);
            Outcome outcome = (totalBudget ? new Case(drawn.name(), drawn.network(), Budget.total(2)) : drawn)
                    .solve("joint", "af");

            assertThat(outcome.rate())
                    .as("%s", drawn)
                    .isGreaterThan(0.98 * outcome.bound().orElseThrow());
        }
    }

    @Test
    void onAFlatChannelPowerGoesToOneSubcarrierWhereThatCarriesMost() {
        double[][] gains = {{1, 1, 1, 1}};
        Case flat = new Case("flat", Network.of(gains, gains, new double[4]), Budget.perNode(1, new double[] {1}));
        // On m subcarriers, each has an SNR of 1 / (m² + 2m).
        double best = Math.log(1 + 1.0 / 3) / (2 * 4 * Math.log(2));
        assertThat(flat.rate("joint", "af")).isCloseTo(best, within(1e-9));
        assertThat(flat.rate("symbol-based", "af")).isCloseTo(best, within(1e-9));
        assertThat(flat.rate("joint", PAPER))
                .as("the paper's method spreads it")
                .isLessThan(0.6 * best);
    }
}
