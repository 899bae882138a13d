package org.relaylab.allocators.strategies;

import java.util.Arrays;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.api.Budget;
import org.relaylab.api.Choice;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.RelayPath;

/** What a pair of subcarriers would carry to a user, in nats, before the powers are chosen. */
@FunctionalInterface
interface PairRates {
    double of(int i, int j, int user);

    /** Returns the nominal rates over the best relay of each pair and user. */
    static PairRates overBestRelay(Problem problem) {
        Choice[] byUser = new Choice[problem.network().users()];
        Arrays.setAll(byUser, user -> new HighestNominalRate().select(problem, (i, j) -> user));
        return (i, j, user) -> problem.nominalRate(i, j, byUser[user].relay(i, j), user);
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
