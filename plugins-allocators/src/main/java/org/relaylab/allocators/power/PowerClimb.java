package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.allocators.tuning.Precision;

/**
 * Climbs to a local maximum of the protocol's own rate, for forms that are not concave and separable problems. At such a maximum, all hops that
 * send from one pool have the same marginal rate ∂R/∂p (the Karush-Kuhn-Tucker conditions of problem (24)). Each step is a
 * multiplicative gradient step towards that:
 *
 * <pre>
 * excess = (the hop's ∂R/∂p) / (its pool's mean ∂R/∂p, weighted by power) − 1
 * p      ← p·(1 + step·excess) if the excess is positive, and p / (1 − step·excess) if not
 * </pre>
 *
 * Then each pool's powers are scaled to its budget. So powers stay feasible, and a hop that is silent stays silent.
 */
final class PowerClimb {
    private final PricedProblem problem;
    private final PowerSolution start;
    private final Transmissions paths;
    private final int n;
    /** The arrays over hops hold the n first hops, then the n second hops. */
    private final int[] pool;

    private double[] powers;
    private double[] rates;
    private double rate;

    PowerClimb(PricedProblem problem, PowerSolution start) {
        this.problem = problem;
        this.start = start;
        paths = start.transmissions();
        n = paths.size();
        pool = new int[2 * n];
        powers = new double[2 * n];
        rates = new double[n];
        for (int i = 0; i < n; i++) {
            pool[i] = problem.budget().sourcePool();
            pool[n + i] = problem.pool(paths.relay(i));
            powers[i] = start.sourcePower(i);
            powers[n + i] = start.relayPower(i);
        }
        rate = sumOfRates(powers, rates);
    }

    /** Returns where the climb stands. */
    PowerSolution solution() {
        return new PowerSolution(
                problem,
                paths,
                Arrays.copyOfRange(powers, 0, n),
                Arrays.copyOfRange(powers, n, 2 * n),
                start.relaxed());
    }

    /** Climbs until the next step is predicted to gain less than a share of the rate. */
    void ascend(double tolerance) {
        double[] excess = new double[2 * n];
        double stepSize = 1;
        double slope = findExcesses(excess);
        for (int step = 0;
                step < PowerTuning.MOST_CLIMB_STEPS && slope * Math.min(stepSize, 1) > tolerance * rate;
                step++) {
            double[] moved = move(excess, stepSize);
            double[] movedRates = new double[n];
            double movedRate = sumOfRates(moved, movedRates);
            if (movedRate > rate) {
                powers = moved;
                rates = movedRates;
                rate = movedRate;
                stepSize *= PowerTuning.STEP_GROWTH;
                slope = findExcesses(excess);
            } else {
                stepSize /= PowerTuning.STEP_SHRINKAGE;
            }
        }
    }

    /** Fills in each hop's excess, and returns the rate's derivative with respect to the step size, in nats. */
    private double findExcesses(double[] excess) {
        double[] marginalSum = new double[problem.budget().pools()];
        double[] spent = new double[marginalSum.length];
        for (int hop = 0; hop < 2 * n; hop++) {
            if (powers[hop] > 0) {
                int i = hop % n;
                double raisedRate = hop < n
                        ? pathRate(i, powers[i] * (1 + Precision.DIFFERENCE), powers[n + i])
                        : pathRate(i, powers[i], powers[n + i] * (1 + Precision.DIFFERENCE));
                double weightedMarginal = Math.max(0, raisedRate - rates[i]) / Precision.DIFFERENCE; // p·∂R/∂p
                excess[hop] = weightedMarginal / powers[hop]; // ∂R/∂p, until the loop below
                marginalSum[pool[hop]] += weightedMarginal;
                spent[pool[hop]] += powers[hop];
            }
        }
        double slope = 0;
        for (int hop = 0; hop < 2 * n; hop++) {
            double meanMarginal = marginalSum[pool[hop]] / spent[pool[hop]];
            excess[hop] = powers[hop] > 0 && meanMarginal > 0 ? excess[hop] / meanMarginal - 1 : 0;
            slope += excess[hop] == 0 ? 0 : powers[hop] * meanMarginal * excess[hop] * excess[hop];
        }
        return slope;
    }

    /** Returns the powers after one step. */
    private double[] move(double[] excess, double stepSize) {
        double[] moved = new double[2 * n];
        double[] spent = new double[problem.budget().pools()];
        for (int hop = 0; hop < 2 * n; hop++) {
            double change = stepSize * excess[hop];
            moved[hop] = change > 0 ? powers[hop] * (1 + change) : powers[hop] / (1 - change);
            spent[pool[hop]] += moved[hop];
        }
        for (int hop = 0; hop < 2 * n; hop++) {
            moved[hop] = moved[hop] > 0
                    ? moved[hop] / spent[pool[hop]] * problem.budget().watts(pool[hop])
                    : 0;
        }
        return moved;
    }

    /** Fills in each path's rate at the given powers, and returns their sum. */
    private double sumOfRates(double[] given, double[] pathRates) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            pathRates[i] = given[i] + given[n + i] > 0 ? pathRate(i, given[i], given[n + i]) : 0;
            sum += pathRates[i];
        }
        return sum;
    }

    private double pathRate(int i, double sourcePower, double relayPower) {
        return problem.valuation().weight(paths.user(i)) * problem.rate(paths, i, sourcePower, relayPower);
    }
}
