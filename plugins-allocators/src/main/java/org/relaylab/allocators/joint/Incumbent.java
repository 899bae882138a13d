package org.relaylab.allocators.joint;

import java.util.HashSet;
import java.util.Set;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.power.Solution;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;

/** The best assignment so far. Estimates choose what it is offered, and only solved powers decide what it keeps. */
final class Incumbent {
    private final PricedProblem problem;
    private final PowerSolver powers;
    private final double resolution;
    private final Set<Paths> seen = new HashSet<>();
    private Solution best;
    private boolean fine = true;

    /**
     * The first assignment is mostly the last, so it gets fine powers at once.
     *
     * @param prices a guess at the pools' prices
     * @param resolution the share of the rate by which another assignment must be better
     */
    Incumbent(PricedProblem problem, Paths first, double[] prices, double resolution) {
        this.problem = problem;
        this.resolution = resolution;
        powers = new PowerSolver(problem);
        seen.add(first);
        best = powers.solve(first, PowerSolver.FINE, prices, 0);
    }

    /** Solves an assignment's powers, unless that was done before, and returns whether it is the new best. */
    boolean offer(Paths paths) {
        if (!seen.add(paths)) {
            return false;
        }
        problem.problem().checkpoint();
        double toBeat = best.rate() * (1 + resolution);
        Solution solution = powers.solve(paths, resolution, best.prices(), toBeat);
        if (solution.rate() <= toBeat) {
            return false;
        }
        best = solution;
        fine = false;
        return true;
    }

    Paths paths() {
        return best.paths();
    }

    /** Returns nats. */
    double rate() {
        return best.rate();
    }

    /** Returns the assignment with its powers to full precision. */
    Allocation allocation() {
        Solution refined = fine ? best : powers.solve(best.paths(), PowerSolver.FINE, best.prices(), 0);
        return (refined.rate() > best.rate() ? refined : best).allocation();
    }
}
