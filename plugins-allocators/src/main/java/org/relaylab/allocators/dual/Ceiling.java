package org.relaylab.allocators.dual;

import java.util.Arrays;
import org.relaylab.allocators.pricing.DualConstraint.OnPower;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.PairProfits;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.tuning.Precision;

/**
 * What the score cannot pass because of one user, whatever the power. The dual does not see it: it shares subcarriers in time,
 * and only creeps towards 0 as a user's weight grows.
 */
public record Ceiling(PricedProblem problem) {
    /** Stands for the top of a smooth rate, in nats. A balancing score that is 0 there is 0 at any scale. */
    private static final double BEYOND_ANY_RATE = 1e30;

    /** Returns the most transmissions that an allocation has. */
    public int transmissions() {
        return problem.subcarriers() * Path.mostTransmissions(problem.problem().protocol());
    }

    /** Returns the most nats that one of them carries. */
    public double top() {
        return problem.levels().isEmpty()
                ? BEYOND_ANY_RATE
                : problem.rateOf(problem.levels().size() - 1);
    }

    /** Returns a score that is not passed if a user gets at most so many nats; negative infinity under their least rate. */
    public double with(int user, double nats) {
        double[] rates = mostRates(user, nats);
        return problem.constraints().totalShortfall(rates) > 0 ? Double.NEGATIVE_INFINITY : balance(rates);
    }

    /** Returns a score that no allocation passes; infinity if none is known. */
    double ofAll() {
        if (!problem.valuation().balancesUsers() || problem.isSearched()) {
            return Double.POSITIVE_INFINITY;
        }
        PairProfits free = new PairProfits(withFreePower());
        double byCount = Double.NEGATIVE_INFINITY;
        int evenShare = transmissions() / problem.users();
        for (int user = 0; user < problem.users(); user++) {
            if (balance(mostRates(user, 0)) == 0 && earnsNothing(free, user)) {
                return 0;
            }
            // Some user has no more than an even share of the transmissions, rounded down.
            byCount = Math.max(byCount, balance(mostRates(user, evenShare * top())));
        }
        return byCount;
    }

    private double[] mostRates(int user, double nats) {
        double[] rates = new double[problem.users()];
        Arrays.fill(rates, transmissions() * top());
        rates[user] = nats;
        return rates;
    }

    private double balance(double[] rates) {
        double score =
                problem.valuation().balancesUsers() ? problem.valuation().score(rates, 0) : Double.POSITIVE_INFINITY;
        return problem.levels().isEmpty() && score > 0 ? Double.POSITIVE_INFINITY : score;
    }

    private Prices withFreePower() {
        double[] multipliers = new double[problem.constraints().size()];
        for (OnPower constraint : problem.constraints().onPower()) {
            multipliers[constraint.index()] = Precision.LEAST_MULTIPLIER;
        }
        for (OnRate constraint : problem.constraints().balances()) {
            multipliers[constraint.index()] = constraint.unit();
        }
        return new Prices(problem, multipliers);
    }

    /** A limit may forbid slot 1 alone, so a direct link counts wherever the source may send in slot 2. */
    private boolean earnsNothing(PairProfits profits, int user) {
        double[] row = new double[problem.subcarriers()];
        for (int i = 0; i < row.length; i++) {
            profits.profits(user, i, row);
            if (!Arrays.stream(row).allMatch(profit -> profit == 0)
                    || (problem.hasSecondSlot() && problem.network().user(user).direct(i) > 0)) {
                return false;
            }
        }
        return true;
    }
}
