package org.relaylab.allocators.dual;

import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.RelayPath;

/**
 * A cheap assignment that needs no prices. The users take turns. In each turn, every relay bids with its strongest free
 * subcarriers, and the path that adds the most rate is taken.
 *
 * <p>A further path also thins out the power of a relay's m others. At high SNR, the sum of the rates then grows as if the
 * new path had the share m^m / (m + 1)^(m + 1) of the budget, or about 1 / (1 + e·m), and the others lost nothing.
 */
final class GreedyPaths {
    private final Problem problem;
    private final AllowedPairings pairings;
    private final boolean[] firstTaken;
    private final boolean[] secondTaken;
    private final int[] pathCounts;

    /** Each relay's last bid, and its rate. */
    private final Path[] bids;

    private final double[] rates;

    private GreedyPaths(Problem problem, AllowedPairings pairings) {
        this.problem = problem;
        this.pairings = pairings;
        firstTaken = new boolean[problem.network().subcarriers()];
        secondTaken = new boolean[firstTaken.length];
        pathCounts = new int[problem.network().relays()];
        bids = new Path[pathCounts.length];
        rates = new double[pathCounts.length];
    }

    static Paths of(PricedProblem problem, AllowedPairings pairings) {
        GreedyPaths greedy = new GreedyPaths(problem.problem(), pairings);
        Path[] paths = new Path[problem.subcarriers()];
        for (int turn = 0; turn < paths.length; turn++) {
            // Each round of users starts one further on, so that none is always last.
            Path path = greedy.take((turn + turn / problem.users()) % problem.users());
            paths[path.i()] = path;
        }
        return new Paths(paths);
    }

    private Path take(int user) {
        for (int k = 0; k < bids.length; k++) {
            if (bids[k] == null || bids[k].user() != user) {
                bid(k, user);
            }
        }
        // A relay's bids only fall, so one that is out of date need not be renewed until it is the highest.
        int best = highest();
        while (firstTaken[bids[best].i()] || secondTaken[bids[best].j()]) {
            bid(best, user);
            best = highest();
        }
        firstTaken[bids[best].i()] = true;
        secondTaken[bids[best].j()] = true;
        pathCounts[best]++;
        return bids[best];
    }

    /** Rates with steps often tie. The relay with fewer paths then wins. */
    private int highest() {
        int best = 0;
        for (int k = 1; k < rates.length; k++) {
            if (rates[k] > rates[best] || (rates[k] == rates[best] && pathCounts[k] < pathCounts[best])) {
                best = k;
            }
        }
        return best;
    }

    private void bid(int relay, int user) {
        Network network = problem.network().user(user);
        Budget budget = problem.budget();
        Path last = bids[relay];
        int i = last == null || firstTaken[last.i()] ? strongest(network, relay, true, firstTaken) : last.i();
        int j = i;
        if (pairings == AllowedPairings.ANY) {
            boolean stands = last != null && last.user() == user && !secondTaken[last.j()];
            j = stands ? last.j() : strongest(network, relay, false, secondTaken);
        }
        double sourcePower = budget.source() / firstTaken.length;
        double relayPower = budget.isTotal() ? sourcePower : budget.relay(relay) / (1 + Math.E * pathCounts[relay]);
        bids[relay] = Path.of(i, j, relay, user);
        rates[relay] = problem.protocol().rate(RelayPath.of(network, i, j, relay, sourcePower, relayPower));
    }

    private static int strongest(Network network, int relay, boolean firstHop, boolean[] taken) {
        int strongest = 0;
        double most = -1;
        for (int n = 0; n < taken.length; n++) {
            double gain = firstHop ? network.sourceRelay(relay, n) : network.relayDestination(relay, n);
            if (gain > most && !taken[n]) {
                most = gain;
                strongest = n;
            }
        }
        return strongest;
    }
}
