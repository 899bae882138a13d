package org.relaylab.allocators.dual;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.power.RelaxedPowers;
import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.DualConstraint.Balance;
import org.relaylab.allocators.pricing.DualConstraint.LeastRate;
import org.relaylab.allocators.pricing.DualConstraint.OnPower;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.PriceTuning;
import org.relaylab.api.Budget;
import org.relaylab.api.Problem;

/**
 * Where the price search starts: the prices of a cheap assignment's best powers. They have the right size at any SNR,
 * however uneven the budgets are.
 */
final class FirstGuess {
    private FirstGuess() {}

    static PricedAssignment of(PricedProblem problem, AllowedPairings pairings, DualFunction dual) {
        Prices prices = firstPrices(problem, Transmissions.of(GreedyPaths.of(problem, pairings)));
        PricedAssignment guess = dual.at(prices, null);
        if (problem.valuation().balancesUsers()) {
            // Where the cheap assignment gives some users more than they need, their weights say nothing.
            PricedAssignment even = dual.at(withEvenWeights(prices), guess);
            guess = even.point().value() < guess.point().value() ? even : guess;
        }
        return affordable(guess, dual);
    }

    private static Prices withEvenWeights(Prices prices) {
        double[] multipliers = prices.multipliers().clone();
        Balance[] balances = prices.problem().constraints().balances();
        double mean = Arrays.stream(balances)
                .mapToDouble(balance -> multipliers[balance.index()])
                .average()
                .orElseThrow();
        Arrays.stream(balances).forEach(balance -> multipliers[balance.index()] = mean);
        return new Prices(prices.problem(), multipliers);
    }

    /** Raises all prices together, if a guess overdraws the pools so far that the dual is too steep to start from. */
    private static PricedAssignment affordable(PricedAssignment guess, DualFunction dual) {
        Prices prices = guess.point().prices();
        PricedProblem problem = prices.problem();
        if (meanUsage(guess.point()) < PriceTuning.MOST_USAGE) {
            return guess;
        }
        // A path spends less than its weight, so at multipliers that sum to N times that, the mean usage is under 1.
        double weight = IntStream.range(0, problem.users())
                .mapToDouble(prices::weight)
                .max()
                .orElseThrow();
        double cheap = 1;
        double dear = problem.subcarriers() * weight / guess.point().multiplierSum();
        while (dear > PriceTuning.BRACKET_RATIO * cheap) {
            double factor = Math.sqrt(cheap * dear);
            if (meanUsage(dual.at(dearer(prices, factor), null).point()) > 1) {
                cheap = factor;
            } else {
                dear = factor;
            }
        }
        return dual.at(dearer(prices, dear), null);
    }

    /** Returns the mean usage of the pools and limits, weighted by their multipliers. */
    private static double meanUsage(DualPoint point) {
        double sum = 0;
        for (OnPower constraint : point.prices().problem().constraints().onPower()) {
            sum += point.multipliers()[constraint.index()] * point.usage()[constraint.index()];
        }
        return sum / point.multiplierSum();
    }

    private static Prices dearer(Prices prices, double factor) {
        double[] multipliers = prices.multipliers().clone();
        for (OnPower constraint : prices.problem().constraints().onPower()) {
            multipliers[constraint.index()] *= factor;
        }
        return new Prices(prices.problem(), multipliers);
    }

    private static Prices firstPrices(PricedProblem problem, Transmissions cheap) {
        Constraints constraints = problem.constraints();
        PricedProblem asked = problem;
        for (int halvings = 0; halvings <= (constraints.hasMinRates() ? PriceTuning.MOST_HALVINGS : 0); halvings++) {
            PowerSolver solver = new PowerSolver(asked);
            RelaxedPowers powers = solver.relax(cheap, PriceTuning.GUESS_TOLERANCE, solver.noGuess(), PowerSolver.ANY);
            if (powers.isFeasible()) {
                double[] multipliers = powers.multipliers().clone();
                for (LeastRate least : constraints.leastRates()) {
                    multipliers[least.index()] *= 1 << halvings; // The same weight, on the whole least rate.
                }
                priceIdlePools(problem.budget(), multipliers);
                return new Prices(
                        problem.with(problem.valuation().tangentAt(powers.rates(), powers.power())), multipliers);
            }
            double[] halved = new double[problem.users()];
            Problem before = asked.problem();
            Arrays.setAll(halved, user -> before.minRate(user) / 2);
            asked = asked.withMinRates(halved);
        }
        return new Prices(problem, new PowerSolver(problem).noGuess());
    }

    /** Gives a price to the pools that the cheap assignment leaves idle. */
    private static void priceIdlePools(Budget budget, double[] multipliers) {
        double mean = Arrays.stream(multipliers, 0, budget.pools()).sum() / budget.pools();
        double least = Math.max(PriceTuning.LEAST_SHARE * mean, Precision.LEAST_MULTIPLIER);
        for (int pool = 0; pool < budget.pools(); pool++) {
            if (budget.watts(pool) > 0) {
                multipliers[pool] = Math.max(multipliers[pool], least);
            }
        }
    }
}
