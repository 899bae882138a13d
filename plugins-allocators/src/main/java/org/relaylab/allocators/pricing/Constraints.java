package org.relaylab.allocators.pricing;

import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Problem;

/**
 * Everything that has a Lagrange multiplier, numbered in one row. Each is written as "usage ≤ 1", so that 1 − usage is
 * the dual's slope in its multiplier z.
 *
 * <pre>
 * kind                          usage                  what z adds
 * a pool of P watts             watts / P              z/P to the price of its watts
 * a limit                       its sum / most         z·coefficient/most to the price of a watt
 * a user's least rate t         2 − R/t                z/t to the user's weight
 * a user's balance              1 − (R − R*)/(N/U)     z/(N/U) to the user's weight
 * </pre>
 *
 * Balances exist only under an objective that balances the users. R* is the rate that it wants for the user at the present
 * weights. Rates are in nats.
 */
public final class Constraints {
    /** A least rate counts as met if it is missed by this share: half of what the host allows, which rounds otherwise. */
    public static final double ROUNDING = 5e-10;

    /** Under so many nats, a least rate puts a sharp bend into the dual, right beside its minimum. */
    private static final double SMALL = 0.1;

    private final Budget budget;
    private final Constraint[] limits;
    /** [U] in nats, or empty if there are none. */
    private final double[] minRates;

    private final int balances;
    private final double subcarriersPerUser;

    /** @param lowestLevel the least that a user who gets anything can get, in nats; 0 for a smooth rate */
    Constraints(Problem problem, double natsPerBit, double lowestLevel, boolean balancesUsers) {
        int users = problem.network().users();
        budget = problem.budget();
        limits = problem.limits().toArray(Constraint[]::new);
        double[] least = new double[users];
        boolean any = false;
        for (int user = 0; user < users; user++) {
            least[user] = problem.minRate(user) > 0 ? Math.max(problem.minRate(user) * natsPerBit, lowestLevel) : 0;
            any |= least[user] > 0;
        }
        minRates = any ? least : new double[0];
        balances = balancesUsers ? users : 0;
        subcarriersPerUser = problem.network().subcarriers() / (double) users;
    }

    public int size() {
        return firstBalance() + balances;
    }

    public int pools() {
        return budget.pools();
    }

    public int limits() {
        return limits.length;
    }

    /** Returns how many are on powers: the pools, then the limits. */
    public int onPower() {
        return pools() + limits.length;
    }

    public int firstBalance() {
        return onPower() + minRates.length;
    }

    public boolean hasMinRates() {
        return minRates.length > 0;
    }

    public boolean isSmallLeastRate(int c) {
        return c >= onPower() && c < firstBalance() && unit(c) > 0 && unit(c) < SMALL;
    }

    /** Returns the constraints that are small least rates. */
    public int[] smallLeastRates() {
        return IntStream.range(onPower(), firstBalance())
                .filter(this::isSmallLeastRate)
                .toArray();
    }

    /** Returns the user whose rate a constraint is on. */
    public int user(int c) {
        return c < firstBalance() ? c - onPower() : c - firstBalance();
    }

    /** Returns the watts, the sum or the nats that a usage is measured in. If it is 0, the multiplier stays 0. */
    public double unit(int c) {
        if (c < pools()) {
            return budget.watts(c);
        }
        if (c < onPower()) {
            return limits[c - pools()].most();
        }
        return c < firstBalance() ? minRates[user(c)] : subcarriersPerUser;
    }

    /** Returns the watts of all pools together. */
    public double allWatts() {
        double sum = 0;
        for (int pool = 0; pool < pools(); pool++) {
            sum += budget.watts(pool);
        }
        return sum;
    }

    /** Returns the largest share of a least rate that these rates, in nats, miss it by; 0 if they meet all. */
    public double largestShortfall(double[] rates) {
        double largest = 0;
        for (int user = 0; user < minRates.length; user++) {
            largest = Math.max(largest, shortfall(user, rates));
        }
        return largest;
    }

    /** Returns the sum of those shares, not counting any that is only rounding. */
    public double totalShortfall(double[] rates) {
        double sum = 0;
        for (int user = 0; user < minRates.length; user++) {
            sum += shortfall(user, rates) > ROUNDING ? shortfall(user, rates) : 0;
        }
        return sum;
    }

    private double shortfall(int user, double[] rates) {
        return rates[user] < minRates[user] ? 1 - rates[user] / minRates[user] : 0;
    }

    Constraint limit(int limit) {
        return limits[limit];
    }

    /** Returns a limit's coefficient of the source's watts in a transmission. */
    public double sourceCoefficient(int limit, Transmissions transmissions, int t) {
        int subcarrier = transmissions.sourceSubcarrier(t);
        return transmissions.isInSecondSlot(t)
                ? limits[limit].secondSource(subcarrier)
                : limits[limit].source(subcarrier);
    }

    /** Returns a limit's coefficient of the relay's watts in a transmission. */
    public double relayCoefficient(int limit, Transmissions transmissions, int t) {
        int relay = transmissions.relay(t);
        return relay == Allocation.NO_RELAY ? 0 : limits[limit].relay(relay, transmissions.relaySubcarrier(t));
    }

    /** Adds what a transmission's powers use of each pool and limit. */
    public void addUsage(Transmissions transmissions, int t, double sourcePower, double relayPower, double[] usage) {
        if (sourcePower > 0) {
            usage[budget.sourcePool()] += sourcePower / budget.source();
        }
        if (relayPower > 0) {
            int pool = budget.relayPool(transmissions.relay(t));
            usage[pool] += relayPower / budget.watts(pool);
        }
        for (int limit = 0; limit < limits.length; limit++) {
            double sum = sourceCoefficient(limit, transmissions, t) * sourcePower
                    + relayCoefficient(limit, transmissions, t) * relayPower;
            if (sum > 0) {
                usage[pools() + limit] += sum / limits[limit].most();
            }
        }
    }
}
