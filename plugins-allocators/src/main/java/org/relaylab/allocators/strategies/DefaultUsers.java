package org.relaylab.allocators.strategies;

import org.relaylab.api.Problem;
import org.relaylab.api.UserChoice;
import org.relaylab.api.UserSelection;

/** Chooses users as the problem asks: fairly under a balancing objective or least rates, and else by the best rate. */
public final class DefaultUsers implements UserSelection {
    @Override
    public UserChoice select(Problem problem) {
        return choose(problem, PairRates.overBestRelay(problem));
    }

    static UserChoice choose(Problem problem, PairRates rates) {
        if (problem.network().users() == 1) {
            return (i, j) -> 0;
        }
        return new UserPriorities(problem).asksForFairness()
                ? FairUsers.choose(problem, rates)
                : BestRateUsers.choose(problem, rates);
    }
}
