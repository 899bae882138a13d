package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.TimeSharing;

/** Finds the best powers of one assignment after another. */
public final class PowerSolver {
    /** The tolerance of powers that are handed out, as a share of the rate. */
    public static final double FINE = 1e-11;

    /** Powers this close to the dual, as a share of the rate, gain too little from relaying on other paths. */
    private static final double NARROW_GAP = 5e-4;

    private final PricedProblem problem;

    public PowerSolver(PricedProblem problem) {
        this.problem = problem;
    }

    /** Returns the best powers, to within a share of the rate. */
    public PowerSolution solve(Paths paths, double tolerance) {
        return solve(paths, tolerance, new double[problem.budget().pools()], 0);
    }

    /**
     * Returns the best powers, to within a share of the rate: a local maximum if the form is not concave.
     *
     * @param guess the pools' prices to start from; 0 where there is no guess
     * @param toBeat nats: once the paths are proved unable to pass them, any feasible powers are returned
     */
    public PowerSolution solve(Paths paths, double tolerance, double[] guess, double toBeat) {
        PowerSolution priced = atPrices(problem, paths, tolerance, guess, toBeat);
        if (problem.form().isConcave()) {
            return priced;
        }
        if (priced.upperBound() <= toBeat) {
            return priced.underOwnRate();
        }
        PowerSolution best = climb(priced, priced, tolerance);
        if (priced.upperBound() > best.rate() * (1 + 2 * tolerance)) {
            best = better(best, climbFromConcave(paths, priced, tolerance));
        }
        return priced.upperBound() > best.rate() * (1 + NARROW_GAP) ? concentrate(priced, best, tolerance) : best;
    }

    /** Tries relaying on fewer paths. For the finest tolerance, it also tries one more and one fewer in each pool. */
    private PowerSolution concentrate(PowerSolution priced, PowerSolution start, double tolerance) {
        Concentration chosen = new Concentration(problem, priced);
        double rough = Math.max(tolerance, NARROW_GAP / 10);
        PowerSolution best = climbFromConcave(chosen.paths(), priced, rough);
        for (int pool = 0; tolerance <= FINE && pool < problem.budget().pools(); pool++) {
            for (int by : new int[] {1, -1}) {
                while (chosen.change(pool, by)) {
                    PowerSolution other = climbFromConcave(chosen.paths(), priced, rough);
                    if (other.rate() <= best.rate() * (1 + rough)) {
                        chosen.change(pool, -by);
                        break;
                    }
                    best = other;
                }
            }
        }
        return best.rate() > start.rate() ? climb(best, priced, tolerance) : start;
    }

    private PowerSolution climbFromConcave(Paths paths, PowerSolution dual, double tolerance) {
        PricedProblem concave =
                problem.form().concaveApproximation().map(problem::with).orElse(problem);
        return climb(atPrices(concave, paths, Math.max(tolerance, NARROW_GAP / 10), dual.prices(), 0), dual, tolerance);
    }

    private PowerSolution climb(PowerSolution start, PowerSolution dual, double tolerance) {
        PowerClimb climb = new PowerClimb(problem, start);
        climb.ascend(tolerance);
        return climb.solution(dual);
    }

    private static PowerSolution better(PowerSolution one, PowerSolution other) {
        return other.rate() > one.rate() ? other : one;
    }

    /** Solves a solution's paths again under the protocol's exact form, if it has one, and returns the better. */
    public PowerSolution exactly(PowerSolution approximate, double toBeat) {
        return problem.exact()
                .map(exact -> new PowerSolver(exact).solve(approximate.paths(), FINE, approximate.prices(), toBeat))
                .filter(exact -> exact.rate() > approximate.rate())
                .orElse(approximate);
    }

    /** Returns nats that time-shared paths can reach under the priced form, within a share of the most that they can. */
    public double rate(TimeSharing paths, double tolerance, double[] guess, double toBeat) {
        return new PricedPowers(problem, paths, guess).solve(tolerance, toBeat).rate;
    }

    private static PowerSolution atPrices(
            PricedProblem problem, Paths paths, double tolerance, double[] guess, double toBeat) {
        PricedPowers search = new PricedPowers(problem, new TimeSharing(paths, 1), guess);
        PoolEvaluation best = search.solve(tolerance, toBeat);
        int n = problem.subcarriers();
        double[] sourcePower = Arrays.copyOfRange(best.powers, 0, n);
        double[] relayPower = Arrays.copyOfRange(best.powers, n, 2 * n);
        double rate = 0;
        for (int i = 0; i < n; i++) {
            rate += problem.rate(paths, i, sourcePower[i], relayPower[i]);
        }
        return new PowerSolution(paths, sourcePower, relayPower, search.prices(), rate, best.rate, best.upperBound);
    }
}
