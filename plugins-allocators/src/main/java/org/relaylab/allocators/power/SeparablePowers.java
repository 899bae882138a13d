package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Response;

/**
 * Finds the best powers of given paths, problem (24) to (26) of the paper, by minimising its dual, eq. (28):
 *
 * <pre>
 * min over η_S of   η_S·P_S + Σ_relays k ( min over η_k of   η_k·P_k + Σ_{paths of k} profit(η_S, η_k) )
 * </pre>
 *
 * At a given source price the relays do not affect each other. So a {@link PriceBracket} finds each relay's price inside
 * the one that finds the source's. Under a total budget, that outer search is all there is. A path that has only a share
 * of the time counts with that share.
 */
final class SeparablePowers {
    private static final int NONE = -1;

    private final PricedProblem problem;
    private final Budget budget;
    private final Transmissions paths;
    private final int size;
    private final PriceBracket relayBracket;
    /** Each pool's paths as a linked list. The source's holds those that draw on no other pool. */
    private final int[] first;

    private final int[] next;
    private final int[] pathCount;
    private final double[] prices;

    /** What each path asks the priced form about. They are looked up once, since it is asked thousands of times. */
    private final Network[] networks;

    private final int[] relays;
    private final double[] weights;
    /** Whether the form can be asked at the prices as they are. */
    private final boolean[] isPlain;

    /** @param guess the pools' multipliers to start from; 0 where there is no guess */
    SeparablePowers(PricedProblem problem, Transmissions paths, double[] guess) {
        this.problem = problem;
        this.paths = paths;
        budget = problem.budget();
        size = paths.size();
        first = new int[budget.pools()];
        next = new int[size];
        pathCount = new int[budget.pools()];
        weights = new double[size];
        networks = new Network[size];
        relays = new int[size];
        isPlain = new boolean[size];
        for (int path = 0; path < size; path++) {
            weights[path] = problem.valuation().weight(paths.user(path));
            networks[path] = problem.network().user(paths.user(path));
            relays[path] = paths.relay(path);
            isPlain[path] =
                    weights[path] == 1 && (relays[path] == Allocation.NO_RELAY || problem.hasBudget(relays[path]));
        }
        Arrays.fill(first, NONE);
        int longest = 0;
        for (int path = size - 1; path >= 0; path--) {
            int pool = problem.pool(paths.relay(path));
            next[path] = first[pool];
            first[pool] = path;
            longest = Math.max(longest, ++pathCount[pool]);
        }
        pathCount[budget.sourcePool()] = size;
        relayBracket = new PriceBracket(2 * longest);
        prices = new double[budget.pools()];
        for (int pool = 0; pool < prices.length; pool++) {
            // A path spends under a nat in all, so with no guess assume half a nat on each hop.
            if (pathCount[pool] > 0 && budget.watts(pool) > 0) {
                prices[pool] = (guess[pool] > 0 ? guess[pool] : pathCount[pool] / 2.0) / budget.watts(pool);
            }
        }
    }

    /**
     * Returns the best powers. A pool that the paths do not use gets the multiplier 0.
     *
     * @param tolerance the gap that may stay, as a share of the upper bound
     * @param toBeat nats: the search gives up once the upper bound is under this
     */
    RelaxedPowers solve(double tolerance, double toBeat) {
        int source = budget.sourcePool();
        PoolEvaluation best = new PriceBracket(2 * size)
                .settle(
                        (price, evaluation) -> evaluateSource(price, tolerance / PowerTuning.FINER_RELAYS, evaluation),
                        2 * size,
                        budget.source(),
                        prices[source],
                        tolerance,
                        0,
                        toBeat);
        prices[source] = best.price;
        double[] multipliers = new double[prices.length];
        Arrays.setAll(multipliers, pool -> prices[pool] * budget.watts(pool));
        return new RelaxedPowers(
                Arrays.copyOfRange(best.powers, 0, size),
                Arrays.copyOfRange(best.powers, size, 2 * size),
                multipliers,
                new double[0],
                0,
                best.rate,
                best.upperBound);
    }

    /** Evaluates all paths, with each relay at its own best price. */
    private void evaluateSource(double price, double tolerance, PoolEvaluation evaluation) {
        double profit = 0;
        double relayGaps = 0;
        double watts = 0;
        for (int path = first[budget.sourcePool()]; path != NONE; path = next[path]) {
            Response response = respond(path, price, price);
            evaluation.powers[path] = response.sourcePower();
            evaluation.powers[size + path] = response.relayPower();
            profit += paths.share(path) * weights[path] * response.profit();
            watts += paths.share(path) * (response.sourcePower() + response.relayPower());
        }
        // A relay that earns next to nothing need not be precise: its gap may be small beside the source's term.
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
                evaluation.powers[size + path] = relay.powers[at + 1];
                watts += paths.share(path) * relay.powers[at];
            }
        }
        evaluation.watts = watts;
        evaluation.rate = profit + price * watts;
        evaluation.upperBound = profit + relayGaps + price * budget.source();
    }

    /** Evaluates one relay's paths, with rates net of what the source charges. Each path has two powers in a row. */
    private void evaluateRelay(int head, double sourcePrice, double price, PoolEvaluation evaluation) {
        double profit = 0;
        double watts = 0;
        for (int path = head, at = 0; path != NONE; path = next[path], at += 2) {
            Response response = respond(path, sourcePrice, price);
            evaluation.powers[at] = response.sourcePower();
            evaluation.powers[at + 1] = response.relayPower();
            profit += paths.share(path) * weights[path] * response.profit();
            watts += paths.share(path) * response.relayPower();
        }
        evaluation.watts = watts;
        evaluation.rate = profit + price * watts;
        evaluation.upperBound = profit + price * budget.relay(paths.relay(head));
    }

    /** A user's weight divides the prices, and multiplies the profit. */
    private Response respond(int path, double sourcePrice, double relayPrice) {
        double weight = weights[path];
        if (!isPlain[path]) {
            return problem.respond(paths, path, sourcePrice / weight, relayPrice / weight);
        }
        return problem.form()
                .respond(
                        networks[path],
                        paths.sourceSubcarrier(path),
                        paths.relaySubcarrier(path),
                        relays[path],
                        sourcePrice,
                        relayPrice);
    }
}
