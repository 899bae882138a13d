package org.relaylab.allocators.dual;

import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.pricing.DualConstraint.OnPower;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.PairProfits;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Level;

/**
 * What an objective that balances the users cannot pass, whatever the power. The dual knows neither reason: it shares
 * subcarriers in time, and only creeps towards 0 as a user's weight grows.
 */
final class Ceiling {
    private Ceiling() {}

    /** Returns a score that no allocation passes; infinity if none is known. */
    static double of(PricedProblem problem) {
        if (!problem.valuation().balancesUsers() || problem.isSearched()) {
            return Double.POSITIVE_INFINITY;
        }
        PairProfits free = new PairProfits(withFreePower(problem));
        double byCount = Double.NEGATIVE_INFINITY;
        int transmissions =
                problem.subcarriers() * Path.mostTransmissions(problem.problem().protocol());
        for (int user = 0; user < problem.users(); user++) {
            if (mostScore(problem, user, 0, transmissions) == 0 && earnsNothing(problem, free, user)) {
                return 0;
            }
            // Some user has no more than an even share of the transmissions, rounded down.
            byCount = Math.max(byCount, mostScore(problem, user, transmissions / problem.users(), transmissions));
        }
        return byCount;
    }

    /** Returns the highest score if one user has so many transmissions, and each of the others has all. */
    private static double mostScore(PricedProblem problem, int user, int own, int all) {
        List<Level> levels = problem.levels();
        double top = levels.isEmpty() ? 1 : levels.get(levels.size() - 1).rate();
        double[] rates = new double[problem.users()];
        Arrays.fill(rates, all * top);
        rates[user] = own * top;
        double score = problem.valuation().score(rates, 0);
        // A smooth rate has no top, but the score doubles when all rates do, so a score of 0 stays 0.
        return levels.isEmpty() && score > 0 ? Double.POSITIVE_INFINITY : score;
    }

    private static Prices withFreePower(PricedProblem problem) {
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
    private static boolean earnsNothing(PricedProblem problem, PairProfits profits, int user) {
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
