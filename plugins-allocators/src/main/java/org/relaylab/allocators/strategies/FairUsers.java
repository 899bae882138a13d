package org.relaylab.allocators.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.api.Problem;
import org.relaylab.api.UserChoice;
import org.relaylab.api.UserSelection;

/**
 * Lets the poorest user take their best free subcarrier, until none is left. The subcarriers are the second hop's, since all
 * users share the first hop. Their partners are not known yet, so each counts with its mean rate over all partners.
 */
public final class FairUsers implements UserSelection {
    private static final int NONE = -1;

    @Override
    public UserChoice select(Problem problem) {
        return choose(problem, PairRates.overBestRelay(problem));
    }

    static UserChoice choose(Problem problem, PairRates pairRates) {
        double[][] offered = meanRates(problem, pairRates);
        double[] proportions = new UserPriorities(problem)
                .fairProportions(Arrays.stream(offered)
                        .mapToDouble(rates -> Arrays.stream(rates).sum() / rates.length)
                        .toArray());
        double[] received = new double[offered.length];
        Comparator<Integer> poorestFirst = Comparator.<Integer>comparingDouble(
                        user -> shareOfMinRate(received[user], problem.minRate(user)))
                .thenComparingDouble(user -> received[user] / proportions[user]);
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, offered.length).boxed().toList());
        int[] owner = new int[problem.network().subcarriers()];
        Arrays.fill(owner, NONE);
        while (!waiting.isEmpty()) {
            Integer user = Collections.min(waiting, poorestFirst);
            int j = bestFree(offered[user], owner);
            if (j == NONE) {
                waiting.remove(user);
            } else {
                owner[j] = user;
                received[user] += offered[user][j];
            }
        }
        // A subcarrier with no owner brings nothing to anyone.
        return (i, j) -> owner[j] == NONE ? 0 : owner[j];
    }

    /** Returns how much of a least rate is reached, up to 1. */
    private static double shareOfMinRate(double rate, double minRate) {
        return rate < minRate ? rate / minRate : 1;
    }

    /** Returns the bit/s/Hz that each second-hop subcarrier would add to each user's rate: [U][N]. */
    private static double[][] meanRates(Problem problem, PairRates pairRates) {
        int n = problem.network().subcarriers();
        double natsPerBit = 2 * n * StrictMath.log(2);
        double[][] means = new double[problem.network().users()][n];
        for (int user = 0; user < means.length; user++) {
            for (int j = 0; j < n; j++) {
                problem.checkpoint();
                double sum = 0;
                for (int i = 0; i < n; i++) {
                    sum += pairRates.of(i, j, user);
                }
                means[user][j] = sum / n / natsPerBit;
            }
        }
        return means;
    }

    /** Returns the free subcarrier with the highest rate above 0, or {@link #NONE} if there is none. */
    private static int bestFree(double[] rates, int[] owner) {
        int best = NONE;
        double highest = 0;
        for (int j = 0; j < rates.length; j++) {
            if (owner[j] == NONE && rates[j] > highest) {
                highest = rates[j];
                best = j;
            }
        }
        return best;
    }
}
