package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.power.RelaxedPowers;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;

/** Least rates and fairness under {@code af} far below 0 dB, where a relayed rate grows as the square of its powers. */
class CoupledLowSnrTest {
    private static Problem af(List<Network> users) {
        return new SeededProblem(Network.ofUsers(users), Budget.total(1), Plugins.protocol("af"), 0);
    }

    /** Two equal hops reach the SNR γ most cheaply with γ + √(γ² + γ) each. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void aTinyRateOverARelayTakesTheLeastPower(double least) {
        double[][] hop = {{100}};
        Problem problem = af(List.of(Network.of(hop, hop, new double[1])))
                .withMinRates(new double[] {least})
                .with(Mixes.MIN_POWER);
        double snr = Math.expm1(2 * Math.log(2) * least);

        for (String allocator : List.of("joint", "exhaustive", "composed")) {
            assertThat(problem.value(Plugins.solve(allocator, problem)).orElseThrow())
                    .as(allocator)
                    .isCloseTo(2 * (snr + Math.sqrt(snr * snr + snr)) / 100, withinPercentage(0.01));
        }
    }

    /** Over two equal hops, the SNR x²/(2x + 1) takes the power 2x/gain. Sharing the time, each user sends at the best ratio. */
    @Test
    void manyUsersWithTinyRatesEachShareTheTimeAtTheMostNatsAWatt() {
        int n = 30;
        double[][] hop = {DoubleStream.generate(() -> 100).limit(n).toArray()};
        double[] least =
                IntStream.rangeClosed(1, n).mapToDouble(user -> 1e-6 * user).toArray();
        Problem problem = af(Collections.nCopies(n, Network.of(hop, hop, new double[n])))
                .with(Plugins.protocol(Case.EXACT))
                .withMinRates(least)
                .with(Mixes.MIN_POWER);
        double natsPerWatt = IntStream.range(1, 100_000)
                .mapToDouble(step -> step * 1e-4)
                .map(x -> Math.log1p(x * x / (2 * x + 1)) / (2 * x / 100))
                .max()
                .orElseThrow();
        PowerSolver solver = new PowerSolver(PricedProblem.of(problem));

        RelaxedPowers shared = solver.relax(
                Transmissions.of(Paths.of(n, i -> Path.of(i, i, 0, i))), 1e-7, solver.noGuess(), PowerSolver.ANY);

        double nats = 2 * n * Math.log(2) * Arrays.stream(least).sum();
        assertThat(shared.isFeasible()).isTrue();
        assertThat(shared.power()).isCloseTo(nats / natsPerWatt, withinPercentage(1e-3));
    }

    /** User 0 has two equal hops of gain 0.2, and user 1 a direct link of gain 0.01. */
    @Test
    void maxMinGivesARelayedAndADirectUserTheSameRate() {
        double[][] first = {{0.2, 0}};
        Problem problem = af(List.of(
                        Network.of(first, first, new double[2]),
                        Network.of(first, new double[1][2], new double[] {0, 0.01})))
                .with(Mixes.MAX_MIN);
        // The SNR γ takes all power where 2·(γ + √(γ² + γ))/0.2 + γ/0.01 = 1, that is 12000·γ² − 320·γ + 1 = 0.
        double snr = (320 - Math.sqrt(320 * 320 - 4 * 12000)) / (2 * 12000);

        assertThat(problem.value(Plugins.solve("joint", problem)).orElseThrow())
                .isCloseTo(Math.log1p(snr) / Math.log(2) / 4, withinPercentage(0.1));
    }
}
