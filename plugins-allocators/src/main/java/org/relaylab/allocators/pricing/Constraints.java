package org.relaylab.allocators.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.relaylab.allocators.pricing.DualConstraint.Balance;
import org.relaylab.allocators.pricing.DualConstraint.LeastRate;
import org.relaylab.allocators.pricing.DualConstraint.Limit;
import org.relaylab.allocators.pricing.DualConstraint.OnPower;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.DualConstraint.Pool;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Problem;
import org.relaylab.search.Coordinates;
import org.relaylab.search.Reply;

/**
 * A problem's {@link DualConstraint}s, by kind. Only this class knows how they are numbered. The arrays that it hands out
 * must not be changed.
 */
public final class Constraints {
    private final Budget budget;
    private final Pool[] pools;
    private final Limit[] limits;
    private final LeastRate[] leastRates;
    private final Balance[] balances;
    private final OnPower[] onPower;
    private final OnRate[] onRates;
    private final OnRate[][] onRateOfUser;
    private final DualConstraint[] all;

    /** @param lowestLevel the least that a user who gets anything can get, in nats; 0 for a smooth rate */
    Constraints(Problem problem, double natsPerBit, double lowestLevel, boolean balancesUsers) {
        int users = problem.network().users();
        double[] least = new double[users];
        boolean anyLeast = false;
        for (int user = 0; user < users; user++) {
            least[user] = problem.minRate(user) > 0 ? Math.max(problem.minRate(user) * natsPerBit, lowestLevel) : 0;
            anyLeast |= least[user] > 0;
        }
        double subcarriersPerUser = problem.network().subcarriers() / (double) users;
        List<Constraint> given = problem.limits();
        budget = problem.budget();

        List<DualConstraint> row = new ArrayList<>();
        pools = append(row, new Pool[budget.pools()], pool -> new Pool(pool, budget.watts(pool)));
        limits = append(
                row,
                new Limit[given.size()],
                n -> new Limit(row.size(), given.get(n).most(), given.get(n)));
        onPower = row.toArray(OnPower[]::new);
        leastRates =
                append(row, new LeastRate[anyLeast ? users : 0], user -> new LeastRate(row.size(), least[user], user));
        balances = append(
                row, new Balance[balancesUsers ? users : 0], user -> new Balance(row.size(), subcarriersPerUser, user));
        onRates = row.subList(onPower.length, row.size()).toArray(OnRate[]::new);
        all = row.toArray(DualConstraint[]::new);
        onRateOfUser = new OnRate[users][onRates.length / users];
        for (int n = 0; n < onRates.length; n++) {
            onRateOfUser[onRates[n].user()][n / users] = onRates[n];
        }
    }

    private static <T extends DualConstraint> T[] append(List<DualConstraint> row, T[] kind, IntFunction<T> make) {
        for (int n = 0; n < kind.length; n++) {
            kind[n] = make.apply(n);
            row.add(kind[n]);
        }
        return kind;
    }

    public int size() {
        return all.length;
    }

    public DualConstraint get(int index) {
        return all[index];
    }

    public Pool[] pools() {
        return pools;
    }

    public Limit[] limits() {
        return limits;
    }

    /** Returns one for each user, or none if no user has a least rate. */
    public LeastRate[] leastRates() {
        return leastRates;
    }

    /** Returns one for each user, or none if the objective does not balance them. */
    public Balance[] balances() {
        return balances;
    }

    /** Returns the pools and the limits. They come first in an array of multipliers. */
    public OnPower[] onPower() {
        return onPower;
    }

    public OnRate[] onRates() {
        return onRates;
    }

    public OnRate[] onRateOf(int user) {
        return onRateOfUser[user];
    }

    public boolean hasMinRates() {
        return leastRates.length > 0;
    }

    /** The index may also be that of a further constraint, such as one of branching. */
    public boolean isSmallLeastRate(int index) {
        return index < all.length && all[index] instanceof LeastRate least && least.isSmall();
    }

    /** Returns the users' weights that the balances' multipliers stand for. */
    double[] balancedWeights(double[] multipliers) {
        double[] weights = new double[balances.length];
        for (Balance balance : balances) {
            weights[balance.user()] = multipliers[balance.index()] / balance.unit();
        }
        return weights;
    }

    /** Returns how many pools are the source's and the relays'. The destination's may follow them. */
    public int sendersPools() {
        return budget.relays() + 1;
    }

    /** Returns the watts of all pools together. */
    public double allWatts() {
        double sum = 0;
        for (Pool pool : pools) {
            sum += pool.unit();
        }
        return sum;
    }

    /** Returns the largest share of a least rate that these rates, in nats, miss it by; 0 if they meet all. */
    public double largestShortfall(double[] rates) {
        double largest = 0;
        for (LeastRate least : leastRates) {
            largest = Math.max(largest, least.shortfall(rates));
        }
        return largest;
    }

    /** Returns the sum of those shares, not counting any that is only rounding. */
    public double totalShortfall(double[] rates) {
        double sum = 0;
        for (LeastRate least : leastRates) {
            sum += least.shortfall(rates) > Precision.LEAST_RATE_ROUNDING ? least.shortfall(rates) : 0;
        }
        return sum;
    }

    /** Adds what a transmission's powers use of each pool and limit, in its share of the time. */
    public void addUsage(Transmissions transmissions, int t, Reply reply, Coordinates coordinates, double[] usage) {
        for (int d = Coordinates.POWERS; d < coordinates.size(); d++) {
            if (!coordinates.isShare(d) && reply.get(d) > 0) {
                int pool = budget.pool(coordinates.payer(d), transmissions.relay(t));
                usage[pool] += transmissions.share(t) * reply.get(d) / budget.watts(pool);
            }
        }
        double sourcePower = transmissions.share(t) * reply.sourcePower();
        double relayPower = transmissions.share(t) * reply.relayPower();
        if (sourcePower > 0) {
            usage[budget.sourcePool()] += sourcePower / budget.source();
        }
        if (relayPower > 0) {
            int pool = budget.relayPool(transmissions.relay(t));
            usage[pool] += relayPower / budget.watts(pool);
        }
        for (Limit limit : limits) {
            double sum = limit.ofSource(transmissions, t) * sourcePower + limit.ofRelay(transmissions, t) * relayPower;
            if (sum > 0) {
                usage[limit.index()] += sum / limit.unit();
            }
        }
    }
}
