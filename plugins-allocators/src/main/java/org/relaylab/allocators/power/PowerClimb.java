package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;

/**
 * Climbs to a local maximum of the protocol's own rate, for forms that are not concave. Each step moves every pool's
 * watts towards the hops that earn more than its average on them; a hop that is silent stays so.
 */
final class PowerClimb {
    private static final int MOST_STEPS = 400;
    private static final double NUDGE = 1e-6;

    private final PricedProblem problem;
    private final Paths paths;
    private final int n;
    /** The arrays over hops hold the N first hops, then the N second hops. */
    private final int[] pool;

    private double[] powers;
    private double[] rates;
    private double rate;

    PowerClimb(PricedProblem problem, PowerSolution start) {
        this.problem = problem;
        paths = start.paths();
        n = problem.subcarriers();
        pool = new int[2 * n];
        powers = new double[2 * n];
        rates = new double[n];
        for (int i = 0; i < n; i++) {
            pool[i] = problem.budget().sourcePool();
            pool[n + i] = problem.pool(paths.relay(i));
            powers[i] = start.sourcePower(i);
            powers[n + i] = start.relayPower(i);
        }
        rate = measure(powers, rates);
    }

    /** Returns where the climb stands, with the paths, the prices and the upper bound that the dual found. */
    PowerSolution solution(PowerSolution dual) {
        return new PowerSolution(
                dual.paths(),
                Arrays.copyOfRange(powers, 0, n),
                Arrays.copyOfRange(powers, n, 2 * n),
                dual.prices(),
                rate,
                rate,
                dual.upperBound());
    }

    void ascend(double tolerance) {
        double[] advantage = new double[2 * n];
        double stride = 1;
        double promise = findAdvantages(advantage);
        for (int step = 0; step < MOST_STEPS && promise * Math.min(stride, 1) > tolerance * rate; step++) {
            double[] moved = move(advantage, stride);
            double[] movedRates = new double[n];
            double movedRate = measure(moved, movedRates);
            if (movedRate > rate) {
                powers = moved;
                rates = movedRates;
                rate = movedRate;
                stride *= 1.5;
                promise = findAdvantages(advantage);
            } else {
                stride /= 3;
            }
        }
    }

    /** Finds by what share each hop's marginal rate is above its pool's, and returns the slope of a step, in nats. */
    private double findAdvantages(double[] advantage) {
        double[] earned = new double[problem.budget().pools()];
        double[] spent = new double[earned.length];
        for (int hop = 0; hop < 2 * n; hop++) {
            if (powers[hop] > 0) {
                int i = hop % n;
                double nudged = hop < n
                        ? pathRate(i, powers[i] * (1 + NUDGE), powers[n + i])
                        : pathRate(i, powers[i], powers[n + i] * (1 + NUDGE));
                double earning = Math.max(0, nudged - rates[i]) / NUDGE;
                advantage[hop] = earning / powers[hop];
                earned[pool[hop]] += earning;
                spent[pool[hop]] += powers[hop];
            }
        }
        double slope = 0;
        for (int hop = 0; hop < 2 * n; hop++) {
            double average = earned[pool[hop]] / spent[pool[hop]];
            advantage[hop] = powers[hop] > 0 && average > 0 ? advantage[hop] / average - 1 : 0;
            slope += advantage[hop] == 0 ? 0 : powers[hop] * average * advantage[hop] * advantage[hop];
        }
        return slope;
    }

    private double[] move(double[] advantage, double stride) {
        double[] moved = new double[2 * n];
        double[] spent = new double[problem.budget().pools()];
        for (int hop = 0; hop < 2 * n; hop++) {
            double push = stride * advantage[hop];
            moved[hop] = push > 0 ? powers[hop] * (1 + push) : powers[hop] / (1 - push);
            spent[pool[hop]] += moved[hop];
        }
        for (int hop = 0; hop < 2 * n; hop++) {
            moved[hop] = moved[hop] > 0
                    ? moved[hop] / spent[pool[hop]] * problem.budget().watts(pool[hop])
                    : 0;
        }
        return moved;
    }

    private double measure(double[] given, double[] pathRates) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            pathRates[i] = given[i] + given[n + i] > 0 ? pathRate(i, given[i], given[n + i]) : 0;
            sum += pathRates[i];
        }
        return sum;
    }

    private double pathRate(int i, double sourcePower, double relayPower) {
        return problem.rate(paths, i, sourcePower, relayPower);
    }
}
