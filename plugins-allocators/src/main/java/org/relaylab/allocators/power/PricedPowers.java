package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.TimeSharing;
import org.relaylab.api.Budget;
import org.relaylab.api.Response;

/**
 * Minimises the dual of given paths. At a given source price the relays do not affect each other, so each relay's
 * price is found inside the search for the source's. Under a total budget that outer search is all there is.
 */
final class PricedPowers {
    private static final int NONE = -1;

    private final PricedProblem problem;
    private final Budget budget;
    private final TimeSharing paths;
    private final int n;
    private final PriceBracket relayBracket;
    /** Each pool's paths as a linked list. The source's holds those that draw on no other pool. */
    private final int[] first;

    private final int[] next;
    private final int[] pathCount;
    private final double[] prices;

    /** @param guess the pools' prices to start from; 0 where there is no guess */
    PricedPowers(PricedProblem problem, TimeSharing paths, double[] guess) {
        this.problem = problem;
        this.paths = paths;
        budget = problem.budget();
        n = paths.size();
        first = new int[budget.pools()];
        next = new int[n];
        pathCount = new int[budget.pools()];
        Arrays.fill(first, NONE);
        int longest = 0;
        for (int path = n - 1; path >= 0; path--) {
            int pool = problem.pool(paths.relay(path));
            next[path] = first[pool];
            first[pool] = path;
            longest = Math.max(longest, ++pathCount[pool]);
        }
        pathCount[budget.sourcePool()] = n;
        relayBracket = new PriceBracket(2 * longest);
        prices = new double[budget.pools()];
        for (int pool = 0; pool < prices.length; pool++) {
            if (pathCount[pool] > 0 && budget.watts(pool) > 0) {
                prices[pool] = guess[pool] > 0 ? guess[pool] : pathCount[pool] / (2 * budget.watts(pool));
            }
        }
    }

    /** Returns the best powers: the source's for each path, then the relays'. */
    PoolEvaluation solve(double tolerance, double toBeat) {
        if (budget.source() == 0) {
            return new PoolEvaluation(2 * n);
        }
        int source = budget.sourcePool();
        PoolEvaluation best = new PriceBracket(2 * n)
                .settle(
                        (price, evaluation) -> evaluateSource(price, tolerance / 4, evaluation),
                        2 * n,
                        budget.source(),
                        prices[source],
                        tolerance,
                        0,
                        toBeat);
        prices[source] = best.price;
        return best;
    }

    /** Returns the pools' prices that the search ended at. */
    double[] prices() {
        return prices;
    }

    /** Evaluates all paths, with each relay at its own best price. */
    private void evaluateSource(double price, double tolerance, PoolEvaluation evaluation) {
        double profit = 0;
        double relayGaps = 0;
        double watts = 0;
        for (int path = first[budget.sourcePool()]; path != NONE; path = next[path]) {
            Response response = respond(path, price, price);
            evaluation.powers[path] = response.sourcePower();
            evaluation.powers[n + path] = response.relayPower();
            profit += paths.share(path) * response.profit();
            watts += paths.share(path) * (response.sourcePower() + response.relayPower());
        }
        double negligible = tolerance * price * budget.source() / prices.length;
        for (int pool = 0; pool < prices.length; pool++) {
            if (pool == budget.sourcePool() || pathCount[pool] == 0) {
                continue;
            }
            int head = first[pool];
            PoolEvaluation relay = relayBracket.settle(
                    (relayPrice, out) -> evaluateRelay(head, price, relayPrice, out),
                    2 * pathCount[pool],
                    budget.watts(pool),
                    prices[pool],
                    tolerance,
                    negligible,
                    0);
            prices[pool] = relay.price;
            profit += relay.rate;
            relayGaps += relay.upperBound - relay.rate;
            for (int path = head, at = 0; path != NONE; path = next[path], at += 2) {
                evaluation.powers[path] = relay.powers[at];
                evaluation.powers[n + path] = relay.powers[at + 1];
                watts += paths.share(path) * relay.powers[at];
            }
        }
        evaluation.watts = watts;
        evaluation.rate = profit + price * watts;
        evaluation.upperBound = profit + relayGaps + price * budget.source();
    }

    /** Evaluates one relay's paths, with rates net of what the source charges. The powers are in pairs, a pair a path. */
    private void evaluateRelay(int head, double sourcePrice, double price, PoolEvaluation evaluation) {
        double profit = 0;
        double watts = 0;
        for (int path = head, at = 0; path != NONE; path = next[path], at += 2) {
            Response response = respond(path, sourcePrice, price);
            evaluation.powers[at] = response.sourcePower();
            evaluation.powers[at + 1] = response.relayPower();
            profit += paths.share(path) * response.profit();
            watts += paths.share(path) * response.relayPower();
        }
        evaluation.watts = watts;
        evaluation.rate = profit + price * watts;
        evaluation.upperBound = profit + price * budget.relay(paths.relay(head));
    }

    private Response respond(int path, double sourcePrice, double relayPrice) {
        return problem.respond(
                paths.firstSubcarrier(path), paths.secondSubcarrier(path), paths.relay(path), sourcePrice, relayPrice);
    }
}
