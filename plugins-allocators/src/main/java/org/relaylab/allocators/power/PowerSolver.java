package org.relaylab.allocators.power;

import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;

/** Finds the best powers of one assignment after another. */
public final class PowerSolver {
    /** The tolerance of powers that are handed out, as a share of the rate. */
    public static final double FINE = 1e-11;

    private final PricedProblem problem;
    private final PricedPowers priced;
    private final @Nullable PricedPowers approximate;

    public PowerSolver(PricedProblem problem) {
        this.problem = problem;
        priced = new PricedPowers(problem);
        approximate = problem.form()
                .concaveApproximation()
                .map(form -> new PricedPowers(problem.with(form)))
                .orElse(null);
    }

    /** Returns the best powers, to within a share of the rate. */
    public Solution solve(Paths paths, double tolerance) {
        return solve(paths, tolerance, new double[problem.budget().pools()], 0);
    }

    /**
     * Returns the best powers, to within a share of the rate: a local maximum if the form is not concave.
     *
     * @param guess the pools' prices to start from; 0 where there is no guess
     * @param toBeat nats: once the paths are proved unable to pass them, any feasible powers are returned
     */
    public Solution solve(Paths paths, double tolerance, double[] guess, double toBeat) {
        Solution solution = priced.solve(paths, tolerance, guess, toBeat);
        if (problem.form().isConcave()) {
            return solution;
        }
        PowerClimb climb = new PowerClimb(problem, solution);
        if (solution.ceiling() > toBeat) {
            climb.ascend(tolerance);
        }
        Solution best = climb.solution(solution);
        if (approximate != null && solution.ceiling() > Math.max(toBeat, best.rate() * (1 + 2 * tolerance))) {
            PowerClimb second = new PowerClimb(problem, approximate.solve(paths, tolerance, guess, 0));
            second.ascend(tolerance);
            Solution other = second.solution(solution);
            return other.rate() > best.rate() ? other : best;
        }
        return best;
    }
}
