package org.relaylab.allocators.dual;

import java.util.Arrays;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;

/**
 * Where the price search starts: the prices of a cheap assignment's best powers. They have the right size at any SNR,
 * however uneven the budgets are.
 */
final class FirstGuess {
    /** The assignment is only a guess, so rough powers will do. */
    private static final double TOLERANCE = 1e-2;
    /** No pool starts at less than this share of the mean multiplier, since steps are relative. */
    private static final double LEAST_SHARE = 0.01;
    /** The best assignment has better first hops than the cheap one, so its source is cheaper and its relays dearer. */
    private static final double SOURCE_FACTOR = 0.6;

    private static final double RELAY_FACTOR = 1.7;

    /** Beyond this usage the dual is too steep to start from, and all prices are raised together by bisection. */
    private static final double MOST_USAGE = 100;

    /** That bisection stops at this ratio of its ends. The bundle method covers the rest in a step or two. */
    private static final double BRACKET_RATIO = 1.5;

    private FirstGuess() {}

    static DualPoint of(PricedProblem problem, AllowedPairings pairings, DualFunction dual) {
        double[] multipliers = firstMultipliers(problem, pairings);
        DualPoint guess = dual.at(multipliers, null);
        if (guess.meanUsage() < MOST_USAGE) {
            return guess;
        }
        // A path spends less than a nat, so at multipliers that sum to N the mean usage is under 1.
        double cheap = 1;
        double dear = problem.subcarriers() / guess.multiplierSum();
        while (dear > BRACKET_RATIO * cheap) {
            double factor = Math.sqrt(cheap * dear);
            if (dual.at(times(factor, multipliers), null).meanUsage() > 1) {
                cheap = factor;
            } else {
                dear = factor;
            }
        }
        return dual.at(times(dear, multipliers), null);
    }

    private static double[] times(double factor, double[] multipliers) {
        return Arrays.stream(multipliers).map(each -> factor * each).toArray();
    }

    private static double[] firstMultipliers(PricedProblem problem, AllowedPairings pairings) {
        Budget budget = problem.budget();
        double[] prices = new PowerSolver(problem)
                .solve(roundRobin(problem, pairings), TOLERANCE)
                .prices();
        double[] multipliers = new double[prices.length];
        double mean = 0;
        for (int pool = 0; pool < multipliers.length; pool++) {
            double factor = pool == budget.sourcePool() ? SOURCE_FACTOR : RELAY_FACTOR;
            multipliers[pool] = prices[pool] * budget.watts(pool) * (budget.isTotal() ? 1 : factor);
            mean += multipliers[pool] / multipliers.length;
        }
        for (int pool = 0; pool < multipliers.length; pool++) {
            if (budget.watts(pool) > 0) {
                multipliers[pool] =
                        Math.max(multipliers[pool], Math.max(LEAST_SHARE * mean, PricedProblem.LEAST_MULTIPLIER));
            }
        }
        return multipliers;
    }

    /** The relays take turns, and each takes its strongest free subcarrier on each hop. */
    private static Paths roundRobin(PricedProblem problem, AllowedPairings pairings) {
        Network network = problem.network();
        int n = network.subcarriers();
        int[] pairing = new int[n];
        int[] relay = new int[n];
        boolean[] firstTaken = new boolean[n];
        boolean[] secondTaken = new boolean[n];
        int k = -1;
        for (int turn = 0; turn < n; turn++) {
            k = nextSender(problem, k);
            int i = takeStrongest(network, k, true, firstTaken);
            pairing[i] = pairings == AllowedPairings.ANY ? takeStrongest(network, k, false, secondTaken) : i;
            relay[i] = k;
        }
        return new Paths(pairing, relay);
    }

    /** Returns the next relay that has power, or any if none has. */
    private static int nextSender(PricedProblem problem, int last) {
        int relays = problem.network().relays();
        int k = (last + 1) % relays;
        for (int tries = 1; tries < relays && !problem.canSend(k); tries++) {
            k = (k + 1) % relays;
        }
        return k;
    }

    private static int takeStrongest(Network network, int relay, boolean firstHop, boolean[] taken) {
        int strongest = 0;
        double most = -1;
        for (int n = 0; n < taken.length; n++) {
            double gain = firstHop ? network.sourceRelay(relay, n) : network.relayDestination(relay, n);
            if (gain > most && !taken[n]) {
                most = gain;
                strongest = n;
            }
        }
        taken[strongest] = true;
        return strongest;
    }
}
