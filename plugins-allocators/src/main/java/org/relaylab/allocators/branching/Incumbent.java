package org.relaylab.allocators.branching;

import java.util.HashSet;
import java.util.Set;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.LocalTuning;
import org.relaylab.allocators.tuning.Precision;

/** The best assignment so far. Estimates choose what it is offered, and only the scored rate decides what it keeps. */
public final class Incumbent {
    private final PricedProblem problem;
    private final double[] dualMultipliers;
    private final double resolution;
    private final Set<Paths> seen = new HashSet<>();
    private PowerSolution best;
    private boolean fine;
    private double pricedScore;

    /**
     * The first assignment is mostly the last, so it gets fine powers at once, where they cost little.
     *
     * @param prices those of the dual's minimum
     * @param resolution the share of the score by which another assignment must be better
     */
    public Incumbent(Paths first, Prices prices, double resolution) {
        problem = prices.problem();
        dualMultipliers = prices.multipliers();
        this.resolution = resolution;
        seen.add(first);
        fine = problem.plan().startsWithFinePowers();
        best = new PowerSolver(problem)
                .solve(first, fine ? Precision.FINE : resolution, dualMultipliers, PowerSolver.ANY);
        pricedScore = best.pricedScore();
    }

    /** Solves an assignment's powers, unless that was done before, and returns whether it is the new best. */
    public boolean offer(Paths paths) {
        if (!seen.add(paths)) {
            return false;
        }
        problem.problem().checkpoint();
        double toBeat = best.isMet()
                ? best.score() + Math.max(resolution * Math.abs(best.score()), problem.scoreStep() * (1 - resolution))
                : PowerSolver.ANY;
        if (problem.plan().screensTries() && best.isMet() && isFarUnder(paths, toBeat)) {
            return false;
        }
        PowerSolution solution = solve(paths, resolution, toBeat);
        pricedScore = Math.max(pricedScore, solution.pricedScore());
        if (solution.score() <= toBeat) {
            return false;
        }
        best = solution;
        fine = !problem.levels().isEmpty();
        return true;
    }

    private boolean isFarUnder(Paths paths, double toBeat) {
        return solve(paths, LocalTuning.SCREEN, toBeat).score() < toBeat - 2 * LocalTuning.SCREEN * Math.abs(toBeat);
    }

    /** Offers the assignment at a point of the dual. If the point holds its levels fixed, they are taken as they are. */
    public void offer(DualPoint point) {
        Transmissions transmissions = point.transmissions();
        if (transmissions.level(0) == Transmissions.ANY_LEVEL) {
            offer(transmissions.assignment());
        } else {
            PowerSolver.atLevels(point, best.score())
                    .filter(solution -> solution.score() > best.score())
                    .ifPresent(solution -> {
                        best = solution;
                        pricedScore = Math.max(pricedScore, solution.score());
                    });
        }
    }

    private PowerSolution solve(Paths paths, double tolerance, double toBeat) {
        double[] guess = best.isMet() && best.score() != 0 ? best.multipliers() : dualMultipliers;
        return new PowerSolver(problem.with(best.tangent())).solve(paths, tolerance, guess, toBeat);
    }

    public int tried() {
        return seen.size();
    }

    public PowerSolution solution() {
        return best;
    }

    /** Returns the best score that any assignment has reached under the priced form, which is what the dual bounds. */
    public double pricedScore() {
        return pricedScore;
    }

    /** Returns the best assignment with its powers to full precision. */
    public PowerSolution finalSolution() {
        PowerSolution again = fine ? best : solve(best.paths(), Precision.FINE, PowerSolver.ANY);
        return new PowerSolver(problem).refined(again.score() > best.score() ? again : best);
    }
}
