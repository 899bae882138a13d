package org.relaylab.allocators.strategies;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.relaylab.api.Choice;
import org.relaylab.api.Feature;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;
import org.relaylab.api.UserChoice;

/** Gives all pairs the one relay that would carry the most alone, with sorted pairing and equal powers. */
public final class BulkSelection implements Selection {
    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }

    @Override
    public Choice select(Problem problem) {
        return select(problem, (i, j) -> 0);
    }

    @Override
    public Choice select(Problem problem, UserChoice users) {
        int best = bestRelay(problem, Collections.nCopies(problem.network().relays(), users));
        return (i, j) -> best;
    }

    /**
     * Chooses the users for the best single relay. The default rule would choose each pair's user for that pair's own best
     * relay, which may stand far from the one that then forwards it.
     */
    static UserChoice users(Problem problem) {
        if (problem.network().users() == 1) {
            return (i, j) -> 0;
        }
        List<UserChoice> usersOfRelay = IntStream.range(0, problem.network().relays())
                .mapToObj(k -> DefaultUsers.choose(problem, PairRates.overOneRelay(problem, k)))
                .toList();
        return usersOfRelay.get(bestRelay(problem, usersOfRelay));
    }

    private static int bestRelay(Problem problem, List<UserChoice> usersOfRelay) {
        UserPriorities priorities = new UserPriorities(problem);
        int best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        long mostServed = 0;
        for (int k = 0; k < usersOfRelay.size(); k++) {
            problem.checkpoint();
            double[] rates = userRates(problem, k, usersOfRelay.get(k));
            double score = priorities.score(rates);
            // A starved user makes the scores tie at 0.
            long served = Arrays.stream(rates).filter(rate -> rate > 0).count();
            if (score > highest || (score == highest && served > mostServed)) {
                highest = score;
                mostServed = served;
                best = k;
            }
        }
        return best;
    }

    private static double[] userRates(Problem problem, int relay, UserChoice users) {
        int[] pairing = new SortedPairing().pair(problem, new RelaysAndUsers((i, j) -> relay, users));
        PairRates pairRates = PairRates.overOneRelay(problem, relay);
        double[] rates = new double[problem.network().users()];
        for (int i = 0; i < pairing.length; i++) {
            int user = users.user(i, pairing[i]);
            rates[user] += pairRates.of(i, pairing[i], user);
        }
        return rates;
    }
}
