package org.relaylab.allocators.strategies;

import org.relaylab.allocators.power.EqualPower;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.RelayPath;

/** What a pair of subcarriers would carry to a user, in nats, before the powers are chosen. */
@FunctionalInterface
interface PairRates {
    double of(int i, int j, int user);

    /** Returns the nominal rates over the best relay of each pair and user. */
    static PairRates overBestRelay(Problem problem) {
        int relays = problem.network().relays();
        return (i, j, user) -> {
            double highest = 0;
            for (int k = 0; k < relays; k++) {
                highest = Math.max(highest, problem.nominalRate(i, j, k, user));
            }
            return highest;
        };
    }

    /** Returns the rates where one relay forwards all subcarriers at equal powers. */
    static PairRates overOneRelay(Problem problem, int relay) {
        Network network = problem.network();
        Budget budget = problem.budget();
        int n = network.subcarriers();
        double sourcePower = EqualPower.each(budget, budget.sourcePool(), n, n);
        double relayPower = EqualPower.each(budget, budget.relayPool(relay), n, n);
        return (i, j, user) ->
                problem.protocol().rate(RelayPath.of(network.user(user), i, j, relay, sourcePower, relayPower));
    }
}
