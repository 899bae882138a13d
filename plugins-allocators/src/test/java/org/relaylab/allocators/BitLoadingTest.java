package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Level;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Response;
import org.relaylab.model.trial.Referee;

/** Optimal powers on a rate with steps, against a greedy bit loader on the same paths. */
class BitLoadingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: modulated, table: qam}",
                "{type: modulated, protocol: df, table: cqi}",
                "{type: modulated, protocol: af-high-snr, table: qam}"
            })
    void optimalPowersCarryAtLeastWhatGreedyLoadingDoes(String protocol) {
        Mixes.seeds(40).forEach(seed -> {
            Problem problem = Mixes.plain(seed, 24, 3, 1, List.of(protocol));
            int n = problem.network().subcarriers();
            int[] pairing = IntStream.range(0, n).toArray();
            int[] relay = IntStream.range(0, n)
                    .map(i -> i % problem.network().relays())
                    .toArray();
            Allocation optimal = Plugins.make(PowerAllocation.class, "optimal").power(problem, pairing, relay);

            assertThat(Referee.score(problem, optimal))
                    .as("seed %d", seed)
                    .isGreaterThan(greedy(problem, relay) - 1e-12);
        });
    }

    /** Takes the next level with the least share of the budgets for each nat, for as long as one fits (Hughes-Hartogs). */
    private static double greedy(Problem problem, int[] relay) {
        Budget budget = problem.budget();
        List<Level> levels = problem.protocol().pricedForm().orElseThrow().levels();
        int n = relay.length;
        int[] next = new int[n];
        double[][] powers = new double[2][n];
        while (true) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            Response chosen = null;
            for (int i = 0; i < n; i++) {
                if (next[i] == levels.size()) {
                    continue;
                }
                Response up = levels.get(next[i])
                        .cheapest(problem.network(), i, i, relay[i], 1 / budget.source(), 1 / budget.relay(relay[i]))
                        .orElseThrow();
                double[] spent = new double[budget.pools()];
                for (int other = 0; other < n; other++) {
                    spent[0] += other == i ? up.sourcePower() : powers[0][other];
                    spent[budget.relayPool(relay[other])] += other == i ? up.relayPower() : powers[1][other];
                }
                double cost = ((up.sourcePower() - powers[0][i]) / budget.source()
                                + (up.relayPower() - powers[1][i]) / budget.relay(relay[i]))
                        / (levels.get(next[i]).rate()
                                - (next[i] == 0 ? 0 : levels.get(next[i] - 1).rate()));
                if (cost < least
                        && IntStream.range(0, spent.length).allMatch(pool -> spent[pool] <= budget.watts(pool))) {
                    least = cost;
                    best = i;
                    chosen = up;
                }
            }
            if (chosen == null) {
                return problem.rate(Allocation.of(IntStream.range(0, n).toArray(), relay, powers[0], powers[1]));
            }
            powers[0][best] = chosen.sourcePower();
            powers[1][best] = chosen.relayPower();
            next[best]++;
        }
    }
}
