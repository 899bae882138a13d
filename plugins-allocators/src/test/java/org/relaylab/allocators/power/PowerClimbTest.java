package org.relaylab.allocators.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.Relaylab;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.model.trial.Referee;

/** Climbs under the exact SNR of amplify-and-forward, whose derivatives are written out here. */
class PowerClimbTest {
    private static final Relaylab HOST = Relaylab.onClassPath();
    private static final int SUBCARRIERS = 6;
    private static final Budget PER_NODE = Budget.perNode(1, new double[] {0.5, 2});

    /** Returns equal powers on two relays whose gains are around a mean, with a weak direct link. */
    private static Outcome equalPowers(int seed, double mean, Budget budget) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] links = Stream.generate(
                        () -> random.doubles(SUBCARRIERS, mean / 3, 3 * mean).toArray())
                .limit(4)
                .toArray(double[][]::new);
        Network network = Network.of(
                new double[][] {links[0], links[1]},
                new double[][] {links[2], links[3]},
                random.doubles(SUBCARRIERS, 0, mean / 10).toArray());
        return HOST.solve(network, budget, "equal-power", "af");
    }

    private static Allocation climb(Problem problem, Allocation from) {
        double[] sourcePower = IntStream.range(0, from.subcarriers())
                .mapToDouble(from::sourcePower)
                .toArray();
        double[] relayPower = IntStream.range(0, from.subcarriers())
                .mapToDouble(from::relayPower)
                .toArray();
        RelaxedPowers start = new RelaxedPowers(
                sourcePower, relayPower, new double[0], new double[0], 0, 0, Double.POSITIVE_INFINITY);
        PricedProblem priced = PricedProblem.of(problem);
        PowerClimb climb = new PowerClimb(priced, new PowerSolution(priced, Transmissions.of(Paths.of(from)), start));
        climb.ascend(Precision.FINE);
        return climb.solution().allocation();
    }

    @ParameterizedTest(name = "total budget: {0}")
    @ValueSource(booleans = {false, true})
    void allHopsOfAPoolEndWithTheSameMarginalRateAndSpendIt(boolean total) {
        Budget budget = total ? Budget.total(3) : PER_NODE;
        for (int seed = 0; seed < 20; seed++) {
            Outcome start = equalPowers(seed, 300, budget);
            Network network = start.problem().network();
            Allocation top = climb(start.problem(), start.allocation());

            DoubleSummaryStatistics[] marginals = Stream.generate(DoubleSummaryStatistics::new)
                    .limit(budget.pools())
                    .toArray(DoubleSummaryStatistics[]::new);
            double[] spent = new double[budget.pools()];
            for (int i = 0; i < SUBCARRIERS; i++) {
                double a1 = network.sourceRelay(top.relay(i), i);
                double a2 = network.relayDestination(top.relay(i), top.pairing(i));
                double a3 = network.direct(i);
                double u = a1 * top.sourcePower(i);
                double v = a2 * top.relayPower(i);
                double sum = 1 + u + v;
                double snr = a3 * top.sourcePower(i) + u * v / sum;
                int relayPool = budget.relayPool(top.relay(i));
                marginals[budget.sourcePool()].accept((a3 + a1 * v * (1 + v) / (sum * sum)) / (1 + snr));
                marginals[relayPool].accept(a2 * u * (1 + u) / (sum * sum) / (1 + snr));
                spent[budget.sourcePool()] += top.sourcePower(i);
                spent[relayPool] += top.relayPower(i);
            }
            for (int pool = 0; pool < spent.length; pool++) {
                if (marginals[pool].getCount() > 0) {
                    assertThat(marginals[pool].getMax() / marginals[pool].getMin())
                            .as("seed %d, pool %d", seed, pool)
                            .isLessThan(1 + 1e-4);
                    assertThat(spent[pool]).isCloseTo(budget.watts(pool), within(1e-12));
                }
            }
        }
    }

    @Test
    void atLowSnrItGainsOnEqualPowersAndStaysFeasible() {
        for (int seed = 0; seed < 20; seed++) {
            Outcome start = equalPowers(seed, 0.5, PER_NODE);

            assertThat(Referee.score(start.problem(), climb(start.problem(), start.allocation())))
                    .isGreaterThan(start.rate());
        }
    }

    @Test
    void aSilentHopStaysSilentAndUnusedWattsAreSpent() {
        double[][] gains = {{10, 10, 10}};
        Network network = Network.of(gains, gains, new double[3]);
        Problem problem = HOST.solve(network, Budget.perNode(2, new double[] {2}), "equal-power", "af")
                .problem();
        double[] uneven = {0.2, 0.9, 0};

        Allocation top = climb(problem, Allocation.of(new int[] {0, 1, 2}, new int[3], uneven, uneven));

        assertThat(IntStream.range(0, 3).mapToDouble(top::sourcePower).toArray())
                .containsExactly(new double[] {1, 1, 0}, within(1e-4));
        assertThat(IntStream.range(0, 3).mapToDouble(top::relayPower).toArray())
                .containsExactly(new double[] {1, 1, 0}, within(1e-4));
    }
}
