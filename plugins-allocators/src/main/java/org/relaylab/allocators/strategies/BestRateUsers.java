package org.relaylab.allocators.strategies;

import org.relaylab.api.Problem;
import org.relaylab.api.UserChoice;
import org.relaylab.api.UserSelection;

/** Gives each pair to the user with the highest weighted nominal rate, the lowest index if tied. */
public final class BestRateUsers implements UserSelection {
    @Override
    public UserChoice select(Problem problem) {
        return choose(problem, PairRates.overBestRelay(problem));
    }

    static UserChoice choose(Problem problem, PairRates rates) {
        int users = problem.network().users();
        UserPriorities priorities = new UserPriorities(problem);
        return (i, j) -> {
            int best = 0;
            double highest = Double.NEGATIVE_INFINITY;
            for (int user = 0; user < users; user++) {
                double value = priorities.weight(user) * rates.of(i, j, user);
                if (value > highest) {
                    highest = value;
                    best = user;
                }
            }
            return best;
        };
    }
}
