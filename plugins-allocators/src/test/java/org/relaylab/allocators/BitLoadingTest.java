package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Level;
import org.relaylab.api.Network;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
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

    /** User u has the direct links 2u and 2u + 1. A common rate fits if each one's cheapest way to it does. */
    @Test
    void underMaxMinManyUsersGetTheHighestRateThatFits() {
        int n = 32;
        Protocol protocol = Plugins.protocol("{type: modulated, protocol: df, table: cqi}");
        List<Level> levels = protocol.pricedForm().orElseThrow().levels();
        Mixes.seeds(8).forEach(seed -> {
            double[] gains = SeededProblem.links(new SplittableRandom(seed), 1, n, 500)[0];
            Network each = Network.of(new double[1][n], new double[1][n], gains);
            Problem problem = new SeededProblem(
                            Network.ofUsers(Collections.nCopies(n / 2, each)), Budget.total(1), protocol, 0)
                    .with(Mixes.MAX_MIN);
            int[] noRelay =
                    IntStream.generate(() -> Allocation.NO_RELAY).limit(n).toArray();
            Allocation optimal = Plugins.make(PowerAllocation.class, "optimal")
                    .power(
                            problem,
                            IntStream.range(0, n).toArray(),
                            noRelay,
                            IntStream.range(0, n).map(i -> i / 2).toArray());
            double reached = problem.value(optimal).orElseThrow() * 2 * n * Math.log(2);

            double wattsForMore = IntStream.range(0, n / 2)
                    .mapToDouble(user -> leastWatts(levels, each, 2 * user, reached * (1 + 1e-9)))
                    .sum();
            assertThat(wattsForMore).as("seed %d", seed).isGreaterThan(1);
        });
    }

    /** Returns the least power with which the direct links i and i + 1 carry so many nats, by trying all levels. */
    private static double leastWatts(List<Level> levels, Network network, int i, double nats) {
        double least = Double.POSITIVE_INFINITY;
        for (int a = -1; a < levels.size(); a++) {
            for (int b = -1; b < levels.size(); b++) {
                if ((a < 0 ? 0 : levels.get(a).rate())
                                + (b < 0 ? 0 : levels.get(b).rate())
                        >= nats) {
                    least = Math.min(least, watts(levels, a, network, i) + watts(levels, b, network, i + 1));
                }
            }
        }
        return least;
    }

    private static double watts(List<Level> levels, int level, Network network, int i) {
        return level < 0
                ? 0
                : levels.get(level)
                        .cheapest(network, i, i, Allocation.NO_RELAY, 1, 1)
                        .orElseThrow()
                        .sourcePower();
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
