package org.relaylab.allocators.joint;

import java.util.HashSet;
import java.util.Set;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;

/** The best assignment so far. Estimates choose what it is offered, and only the scored rate decides what it keeps. */
final class Incumbent {
    private final PricedProblem problem;
    private final PowerSolver powers;
    private final double resolution;
    private final Set<Paths> seen = new HashSet<>();
    private PowerSolution best;
    private boolean fine;
    private double pricedRate;

    /**
     * The first assignment is mostly the last, so it gets fine powers at once, unless they must be climbed to.
     *
     * @param prices a guess at the pools' prices
     * @param resolution the share of the rate by which another assignment must be better
     */
    Incumbent(PricedProblem problem, Paths first, double[] prices, double resolution) {
        this.problem = problem;
        this.resolution = resolution;
        powers = new PowerSolver(problem);
        seen.add(first);
        fine = problem.form().isConcave();
        best = powers.solve(first, fine ? PowerSolver.FINE : resolution, prices, 0);
        pricedRate = best.pricedRate();
    }

    /** Solves an assignment's powers, unless that was done before, and returns whether it is the new best. */
    boolean offer(Paths paths) {
        if (!seen.add(paths)) {
            return false;
        }
        problem.problem().checkpoint();
        double toBeat = best.rate() * (1 + resolution);
        PowerSolution solution = powers.solve(paths, resolution, best.prices(), toBeat);
        pricedRate = Math.max(pricedRate, solution.pricedRate());
        if (solution.rate() <= toBeat) {
            return false;
        }
        best = solution;
        fine = false;
        return true;
    }

    PowerSolution solution() {
        return best;
    }

    /** Returns the most nats that any assignment has reached under the priced form, which is what the dual bounds. */
    double pricedRate() {
        return pricedRate;
    }

    /** Returns the assignment with its powers to full precision. */
    Allocation allocation() {
        PowerSolution refined = fine ? best : powers.solve(best.paths(), PowerSolver.FINE, best.prices(), 0);
        return (refined.rate() > best.rate() ? refined : best).allocation();
    }
}
