package org.relaylab.allocators.joint;

import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.RelayPath;

/**
 * Takes one path after another, each time the one that would carry the most with its nodes' whole budgets. At very low
 * SNR only the first few get any power, and prices rank them poorly.
 */
final class GreedyAssignment {
    private GreedyAssignment() {}

    static Paths of(Problem problem) {
        Network network = problem.network();
        Budget budget = problem.budget();
        int n = network.subcarriers();
        // Under a total budget, the two hops of a path share the same watts.
        double share = budget.isTotal() ? 0.5 : 1;
        Path[] paths = new Path[n];
        boolean[] firstTaken = new boolean[n];
        boolean[] secondTaken = new boolean[n];
        int[] pathsOfRelay = new int[network.relays()];
        for (int turn = 0; turn < n; turn++) {
            problem.checkpoint();
            double most = -1;
            int bestFirst = 0;
            int bestSecond = 0;
            int bestRelay = 0;
            for (int k = 0; k < network.relays(); k++) {
                int j = strongestFree(network, k, secondTaken);
                double relayPower = share * budget.relay(k) / (pathsOfRelay[k] + 1);
                for (int i = 0; i < n; i++) {
                    double rate = firstTaken[i]
                            ? -1
                            : problem.protocol()
                                    .rate(RelayPath.of(network, i, j, k, share * budget.source(), relayPower));
                    if (rate > most) {
                        most = rate;
                        bestFirst = i;
                        bestSecond = j;
                        bestRelay = k;
                    }
                }
            }
            paths[bestFirst] = Path.of(bestFirst, bestSecond, bestRelay, 0);
            firstTaken[bestFirst] = true;
            secondTaken[bestSecond] = true;
            pathsOfRelay[bestRelay]++;
        }
        return new Paths(paths);
    }

    private static int strongestFree(Network network, int relay, boolean[] taken) {
        int strongest = -1;
        for (int j = 0; j < taken.length; j++) {
            if (!taken[j]
                    && (strongest < 0
                            || network.relayDestination(relay, j) > network.relayDestination(relay, strongest))) {
                strongest = j;
            }
        }
        return strongest;
    }
}
