package org.relaylab.allocators.pricing;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.relaylab.allocators.pricing.DualConstraint.Limit;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.DualConstraint.Pool;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Response;
import org.relaylab.search.Reply;
import org.relaylab.search.Tariff;

/**
 * What a watt costs, and what a user's nat earns, at given multipliers z of the {@link Constraints}:
 *
 * <pre>
 * price of a watt = μ + z_pool/P + Σ_limits z·coefficient/most
 * weight of a user = w + z_leastRate/t + z_balance/(N/U)
 * </pre>
 *
 * A path's profit is its user's weight times the protocol's profit at the prices divided by that weight. A pool or a limit
 * of 0 makes the price infinite, which forbids that power.
 */
public final class Prices {
    private static final double[] NONE = {};

    private final PricedProblem problem;
    private final Constraints constraints;
    private final double[] multipliers;
    private final double[] poolPrices;
    private final double[] weights;

    /** Takes the array over. Each pool that has watts needs a price above 0. */
    public Prices(PricedProblem problem, double[] multipliers) {
        this(problem, multipliers, NONE);
    }

    /** @param fixed a further price for each pool's watts, such as a battery's, in nats; or none */
    public Prices(PricedProblem problem, double[] multipliers, double[] fixed) {
        this.problem = problem;
        this.multipliers = multipliers;
        constraints = problem.constraints();
        poolPrices = new double[constraints.pools().length];
        double powerPrice = problem.valuation().powerPrice();
        for (Pool pool : constraints.pools()) {
            poolPrices[pool.index()] =
                    pool.unit() == 0 ? Double.POSITIVE_INFINITY : powerPrice + multipliers[pool.index()] / pool.unit();
        }
        for (int pool = 0; pool < fixed.length; pool++) {
            poolPrices[pool] += fixed[pool];
        }
        weights = new double[problem.users()];
        Arrays.setAll(weights, problem.valuation()::weight);
        for (OnRate constraint : constraints.onRates()) {
            weights[constraint.user()] +=
                    constraint.unit() == 0 ? 0 : multipliers[constraint.index()] / constraint.unit();
        }
    }

    public PricedProblem problem() {
        return problem;
    }

    /** Returns the multipliers, which must not be changed. */
    public double[] multipliers() {
        return multipliers;
    }

    public double weight(int user) {
        return weights[user];
    }

    /** Returns the price of a pool's watt before the limits add to it. */
    public double ofPool(int pool) {
        return poolPrices[pool];
    }

    /** Returns the price of the source's watt on a subcarrier, in slot 1 or in slot 2. */
    public double ofSource(int subcarrier, boolean inSecondSlot) {
        double price = poolPrices[problem.budget().sourcePool()];
        for (Limit limit : constraints.limits()) {
            price += ofLimit(limit, limit.ofSource(subcarrier, inSecondSlot));
        }
        return price;
    }

    /** Returns the price of a relay's watt on a subcarrier. It is infinite for {@link Allocation#NO_RELAY}. */
    public double ofRelay(int relay, int subcarrier) {
        if (relay == Allocation.NO_RELAY) {
            return Double.POSITIVE_INFINITY;
        }
        double price = poolPrices[problem.budget().relayPool(relay)];
        for (Limit limit : constraints.limits()) {
            price += ofLimit(limit, limit.coefficients().relay(relay, subcarrier));
        }
        return price;
    }

    private double ofLimit(Limit limit, double coefficient) {
        if (coefficient == 0) {
            return 0;
        }
        double perWatt = coefficient / limit.unit();
        return Double.isInfinite(perWatt) ? perWatt : multipliers[limit.index()] * perWatt;
    }

    public double ofSource(Transmissions transmissions, int t) {
        return ofSource(transmissions.sourceSubcarrier(t), transmissions.isInSecondSlot(t));
    }

    public double ofRelay(Transmissions transmissions, int t) {
        return ofRelay(transmissions.relay(t), transmissions.relaySubcarrier(t));
    }

    /** Returns what a transmission's prices are divided by: its user's weight, unless its level is fixed. */
    public double divisor(Transmissions transmissions, int t) {
        return transmissions.level(t) == Transmissions.ANY_LEVEL ? weights[transmissions.user(t)] : 1;
    }

    /** Returns the price of the destination's watt. It is infinite if the destination has no budget. */
    double ofDestination() {
        int pool = problem.budget().destinationPool();
        return pool == Budget.NO_POOL ? Double.POSITIVE_INFINITY : poolPrices[pool];
    }

    /** Returns a transmission's prices, before they are divided. */
    public Tariff tariff(Transmissions transmissions, int t) {
        return new Tariff(ofSource(transmissions, t), ofRelay(transmissions, t), ofDestination());
    }

    /** Returns a transmission's answer to its divided prices. */
    public Reply reply(Transmissions transmissions, int t) {
        return problem.reply(transmissions, t, tariff(transmissions, t).over(divisor(transmissions, t)));
    }

    /** Returns what transmissions earn, in weighted nats; negative infinity if a fixed level cannot be reached. */
    public double profit(Transmissions transmissions) {
        double sum = 0;
        for (int t = 0; t < transmissions.size(); t++) {
            sum += profit(transmissions, t, reply(transmissions, t));
        }
        return sum;
    }

    /** Returns what one transmission earns with its reply. */
    double profit(Transmissions transmissions, int t, Reply reply) {
        int level = transmissions.level(t);
        double weight = weights[transmissions.user(t)];
        if (level == Transmissions.ANY_LEVEL || level == Transmissions.OFF) {
            return weight * reply.profit();
        }
        return reply.sourcePower() > 0
                ? weight * problem.levels().get(level).rate() - reply.cost()
                : Double.NEGATIVE_INFINITY;
    }

    /** Returns what powers cost, in weighted nats. */
    public static double cost(Response response, double sourcePrice, double relayPrice) {
        // A power of 0 is free, also at an infinite price.
        return (response.sourcePower() > 0 ? response.sourcePower() * sourcePrice : 0)
                + (response.relayPower() > 0 ? response.relayPower() * relayPrice : 0);
    }

    /**
     * Returns, for each multiplier, the largest share that it has in any price or weight. One whose share is small may
     * fall to 0 without making power free.
     */
    public double[] largestShares() {
        double[] shares = new double[multipliers.length];
        Budget budget = problem.budget();
        // Without limits, all subcarriers have the same prices.
        int subcarriers = constraints.limits().length == 0 ? 1 : problem.subcarriers();
        for (int n = 0; n < subcarriers; n++) {
            int subcarrier = n;
            raise(shares, budget.sourcePool(), ofSource(n, false), limit -> limit.source(subcarrier));
            if (problem.hasSecondSlot()) {
                raise(shares, budget.sourcePool(), ofSource(n, true), limit -> limit.secondSource(subcarrier));
            }
            for (int k = 0; k < problem.network().relays(); k++) {
                int relay = k;
                raise(shares, budget.relayPool(k), ofRelay(k, n), limit -> limit.relay(relay, subcarrier));
            }
        }
        if (budget.destinationPool() > 0) {
            raise(shares, budget.destinationPool(), ofDestination(), limit -> 0);
        }
        for (OnRate constraint : constraints.onRates()) {
            int c = constraint.index();
            shares[c] = multipliers[c] == 0 ? 0 : multipliers[c] / constraint.unit() / weights[constraint.user()];
        }
        return shares;
    }

    private void raise(double[] shares, int pool, double price, ToDoubleFunction<Constraint> coefficient) {
        if (Double.isFinite(price)) {
            shares[pool] = Math.max(
                    shares[pool], multipliers[pool] / constraints.get(pool).unit() / price);
            for (Limit limit : constraints.limits()) {
                int c = limit.index();
                shares[c] =
                        Math.max(shares[c], ofLimit(limit, coefficient.applyAsDouble(limit.coefficients())) / price);
            }
        }
    }
}
