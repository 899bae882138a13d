package org.relaylab.allocators.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedPairs;
import org.relaylab.search.PathSearch;
import org.relaylab.search.SearchedPairs;
import org.relaylab.search.Tariff;

/**
 * The profit of each pair of subcarriers at its best relay and user, eq. (19) to (21). If the source may send in slot 2,
 * the choice of no relay earns the best user's profit on i in slot 1, plus the best user's on j in slot 2.
 */
public final class PairProfits {
    private final Prices prices;
    private final PricedProblem problem;
    private final int n;
    /** Null for a user whose weight is as good as 0. */
    private final @Nullable PricedPairs[] byUser;

    private final double[] row;
    /** The best direct transmission on each subcarrier, in slot 1 and in slot 2. Empty without a second slot. */
    private final Direct[] first;

    private final Direct[] second;

    private record Direct(int user, double profit) {}

    public PairProfits(Prices prices) {
        this.prices = prices;
        problem = prices.problem();
        n = problem.subcarriers();
        byUser = new PricedPairs[problem.users()];
        for (int user = 0; user < byUser.length; user++) {
            byUser[user] = prices.weight(user) > Precision.LEAST_MULTIPLIER ? pairsOf(user) : null;
        }
        row = new double[n];
        first = new Direct[problem.hasSecondSlot() ? n : 0];
        second = new Direct[first.length];
        Arrays.setAll(first, i -> bestDirect(i, false));
        Arrays.setAll(second, j -> bestDirect(j, true));
    }

    private PricedPairs pairsOf(int user) {
        Network network = problem.network().user(user);
        double weight = prices.weight(user);
        if (problem.form() instanceof PathSearch search) {
            double[] sourcePrices = new double[n];
            double[][] relayPrices = new double[network.relays()][n];
            Arrays.setAll(sourcePrices, i -> prices.ofSource(i, false) / weight);
            for (int k = 0; k < relayPrices.length; k++) {
                int relay = k;
                Arrays.setAll(relayPrices[k], j -> relayPrice(relay, j, weight));
            }
            return new SearchedPairs(search, network, sourcePrices, relayPrices, prices.ofDestination() / weight);
        }
        if (problem.constraints().limits().length == 0) {
            double[] relayPrices = new double[network.relays()];
            Arrays.setAll(relayPrices, k -> relayPrice(k, 0, weight));
            return problem.form().pairs(network, prices.ofSource(0, false) / weight, relayPrices);
        }
        double[] sourcePrices = new double[n];
        double[][] relayPrices = new double[network.relays()][n];
        for (int subcarrier = 0; subcarrier < n; subcarrier++) {
            // A form takes only finite prices of the source. Rows where it is infinite are never asked for.
            double price = prices.ofSource(subcarrier, false) / weight;
            sourcePrices[subcarrier] = Double.isFinite(price) ? price : 1;
            for (int k = 0; k < relayPrices.length; k++) {
                relayPrices[k][subcarrier] = relayPrice(k, subcarrier, weight);
            }
        }
        return problem.form().pairs(network, sourcePrices, relayPrices);
    }

    private double relayPrice(int relay, int subcarrier, double weight) {
        double price = prices.ofRelay(relay, subcarrier) / weight;
        return Double.isFinite(price) ? price : Tariff.PROHIBITIVE;
    }

    private @Nullable PricedPairs pairs(int user, int i) {
        return problem.isSearched() || Double.isFinite(prices.ofSource(i, false) / prices.weight(user))
                ? byUser[user]
                : null;
    }

    private Direct bestDirect(int subcarrier, boolean inSecondSlot) {
        Direct best = new Direct(subcarrier % problem.users(), 0);
        for (int user = 0; user < problem.users(); user++) {
            double profit = profit(
                    user, subcarrier, subcarrier, Allocation.NO_RELAY, prices.ofSource(subcarrier, inSecondSlot));
            best = profit > best.profit() ? new Direct(user, profit) : best;
        }
        return best;
    }

    private double profit(int user, int i, int j, int relay, double sourcePrice) {
        double weight = prices.weight(user);
        double price = sourcePrice / weight;
        if (!Double.isFinite(price)) {
            return 0;
        }
        double relayPrice = relay == Allocation.NO_RELAY ? price : relayPrice(relay, j, weight);
        return weight
                * problem.form()
                        .respond(problem.network().user(user), i, j, relay, price, relayPrice)
                        .profit();
    }

    /** Fills in the profits of the pairs (i, j), for each j. */
    public void profits(int i, double[] profits) {
        profits(0, i, profits);
        for (int user = 1; user < byUser.length; user++) {
            profits(user, i, row);
            for (int j = 0; j < n; j++) {
                profits[j] = Math.max(profits[j], row[j]);
            }
        }
        for (int j = 0; j < second.length; j++) {
            profits[j] = Math.max(profits[j], first[i].profit() + second[j].profit());
        }
    }

    /** Fills in one user's profits of the pairs (i, j), with the source silent in slot 2. */
    public void profits(int user, int i, double[] profits) {
        PricedPairs pairs = pairs(user, i);
        if (pairs == null) {
            Arrays.fill(profits, 0);
            return;
        }
        pairs.profits(i, profits);
        double weight = prices.weight(user);
        for (int j = 0; weight != 1 && j < n; j++) {
            profits[j] *= weight;
        }
    }

    /**
     * Where profits are searched for, searches those paths of a pair again that may pass a profit. Returns the highest.
     *
     * @param slack nats too few to search for
     */
    public double refine(int i, int j, double toBeat, double slack) {
        double most = toBeat;
        for (int user = 0; user < byUser.length; user++) {
            if (byUser[user] instanceof SearchedPairs pairs) {
                double weight = prices.weight(user);
                most = weight * pairs.refine(i, j, most / weight, slack / weight);
            }
        }
        return most;
    }

    /** Returns a pair's path to one user, over its best relay. */
    public Path path(int user, int i, int j) {
        PricedPairs pairs = pairs(user, i);
        return Path.of(i, j, pairs == null ? Allocation.NO_RELAY : pairs.relay(i, j), user);
    }

    /** Returns the path that gives a pair its profit. */
    public Path path(int i, int j) {
        return path(i, j, 0, Double.POSITIVE_INFINITY);
    }

    /** The same where that profit is known, so that the users after the one who earns it need not be asked. */
    public Path path(int i, int j, int likelyUser, double known) {
        if (byUser.length == 1 && second.length == 0) {
            return path(0, i, j);
        }
        Path best = null;
        double most = 0;
        for (int turn = 0; turn < byUser.length && most <= known * (1 - Precision.RATE_ROUNDING); turn++) {
            int user = (likelyUser + turn) % byUser.length;
            Path path = path(user, i, j);
            double profit = profit(user, i, j, path.relay(), prices.ofSource(i, false));
            if (profit > most) {
                most = profit;
                best = path;
            }
        }
        if (second.length > 0 && first[i].profit() + second[j].profit() > most) {
            return directPath(first[i].user(), i, j);
        }
        // Where no user has a profit, they take turns, so that each has paths to start from if their weight rises.
        return best != null ? best : path(i % byUser.length, i, j);
    }

    /** Returns a pair's path with no relay. If the source may, it sends to the best user in slot 2. */
    public Path directPath(int user, int i, int j) {
        return new Path(i, j, Allocation.NO_RELAY, user, second.length == 0 ? Path.NO_USER : second[j].user());
    }
}
