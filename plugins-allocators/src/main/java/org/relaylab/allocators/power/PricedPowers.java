package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Budget;
import org.relaylab.api.Response;

/**
 * Minimises the dual of one assignment. At a given source price the relays do not affect each other, so each relay's
 * price is found inside the search for the source's. Under a total budget that outer search is all there is.
 */
final class PricedPowers {
    private static final int NONE = -1;

    private final PricedProblem problem;
    private final Budget budget;
    private final int n;
    private final PriceBracket sourceBracket;
    private final PriceBracket relayBracket;
    /** Each pool's paths as a linked list. The source's holds those that draw on no other pool. */
    private final int[] first;

    private final int[] next;
    private final int[] load;

    PricedPowers(PricedProblem problem) {
        this.problem = problem;
        budget = problem.budget();
        n = problem.subcarriers();
        sourceBracket = new PriceBracket(2 * n);
        relayBracket = new PriceBracket(2 * n);
        first = new int[budget.pools()];
        next = new int[n];
        load = new int[budget.pools()];
    }

    Solution solve(Paths paths, double tolerance, double[] guess, double toBeat) {
        double[] prices = new double[budget.pools()];
        if (budget.source() == 0) {
            return new Solution(paths, new double[n], new double[n], prices, 0, 0);
        }
        group(paths);
        for (int pool = 0; pool < prices.length; pool++) {
            if (load[pool] > 0) {
                prices[pool] = guess[pool] > 0 ? guess[pool] : load[pool] / (2 * budget.watts(pool));
            }
        }
        int source = budget.sourcePool();
        Quote best = sourceBracket.settle(
                (price, quote) -> quoteSource(paths, price, prices, tolerance / 4, quote),
                2 * n,
                budget.source(),
                prices[source],
                tolerance,
                0,
                toBeat);
        prices[source] = best.price;
        return new Solution(
                paths,
                Arrays.copyOfRange(best.powers, 0, n),
                Arrays.copyOfRange(best.powers, n, 2 * n),
                prices,
                best.rate,
                best.ceiling);
    }

    private void group(Paths paths) {
        Arrays.fill(first, NONE);
        Arrays.fill(load, 0);
        for (int i = n - 1; i >= 0; i--) {
            int pool = problem.pool(paths.relay(i));
            next[i] = first[pool];
            first[pool] = i;
            load[pool]++;
        }
        load[budget.sourcePool()] = n;
    }

    /** Quotes all paths, with each relay at its own best price. The powers are the source's N, then the relays' N. */
    private void quoteSource(Paths paths, double price, double[] prices, double tolerance, Quote quote) {
        double profit = 0;
        double doubt = 0;
        double watts = 0;
        for (int i = first[budget.sourcePool()]; i != NONE; i = next[i]) {
            Response response = problem.respond(i, paths.pairing(i), paths.relay(i), price, price);
            quote.powers[i] = response.sourcePower();
            quote.powers[n + i] = response.relayPower();
            profit += response.profit();
            watts += response.sourcePower() + response.relayPower();
        }
        double negligible = tolerance * price * budget.source() / prices.length;
        for (int pool = 0; pool < prices.length; pool++) {
            if (pool == budget.sourcePool() || load[pool] == 0) {
                continue;
            }
            int head = first[pool];
            Quote relay = relayBracket.settle(
                    (relayPrice, out) -> quoteRelay(paths, head, price, relayPrice, out),
                    2 * load[pool],
                    budget.watts(pool),
                    prices[pool],
                    tolerance,
                    negligible,
                    0);
            prices[pool] = relay.price;
            profit += relay.rate;
            doubt += relay.ceiling - relay.rate;
            for (int i = head, at = 0; i != NONE; i = next[i], at += 2) {
                quote.powers[i] = relay.powers[at];
                quote.powers[n + i] = relay.powers[at + 1];
                watts += relay.powers[at];
            }
        }
        quote.watts = watts;
        quote.rate = profit + price * watts;
        quote.ceiling = profit + doubt + price * budget.source();
    }

    /** Quotes one relay's paths, with rates net of what the source charges. The powers are in pairs, a pair a path. */
    private void quoteRelay(Paths paths, int head, double sourcePrice, double price, Quote quote) {
        int relay = paths.relay(head);
        double profit = 0;
        double watts = 0;
        for (int i = head, at = 0; i != NONE; i = next[i], at += 2) {
            Response response = problem.respond(i, paths.pairing(i), relay, sourcePrice, price);
            quote.powers[at] = response.sourcePower();
            quote.powers[at + 1] = response.relayPower();
            profit += response.profit();
            watts += response.relayPower();
        }
        quote.watts = watts;
        quote.rate = profit + price * watts;
        quote.ceiling = profit + price * budget.relay(relay);
    }
}
