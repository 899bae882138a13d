package org.relaylab.allocators.power;

import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.allocators.tuning.Precision;

/**
 * Finds good powers under a rate that is not concave, where prices alone do not give them. It improves powers from three
 * starts, and keeps the best: the dual's mean powers, the best powers under the concave approximation, and those again with
 * only some of the paths relayed.
 */
final class LocalMaxima {
    private final PricedProblem problem;
    private final PowerSolution timeShared;
    private final double tolerance;

    /** @param timeShared the dual's mean powers */
    LocalMaxima(PricedProblem problem, PowerSolution timeShared, double tolerance) {
        this.problem = problem;
        this.timeShared = timeShared;
        this.tolerance = tolerance;
    }

    /** @param first the dual's mean powers, corrected to meet the least rates if that worked */
    PowerSolution best(PowerSolution first) {
        PowerSolution best = problem.plan().isSeparable() ? improve(first, tolerance) : Balancing.of(problem, first);
        if (isOpen(best, problem.plan().isSeparable() ? 2 * tolerance : PowerTuning.NARROW_GAP)) {
            best = best.orBetter(fromConcave(timeShared.paths(), tolerance));
        }
        return isOpen(best, PowerTuning.NARROW_GAP) ? best.orBetter(concentrated(best)) : best;
    }

    private static boolean isOpen(PowerSolution solution, double share) {
        return !solution.isMet() || solution.upperBound() - solution.score() > share * Math.abs(solution.score());
    }

    /** Tries relaying on fewer paths. For the finest tolerance, it also tries one more and one fewer in each pool. */
    private PowerSolution concentrated(PowerSolution toBeat) {
        Concentration chosen = new Concentration(problem, timeShared);
        double rough = Math.max(tolerance, Precision.ROUGH);
        PowerSolution best = fromConcave(chosen.paths(), rough);
        for (int pool = 0;
                tolerance <= Precision.FINE && pool < problem.budget().pools();
                pool++) {
            for (int by : new int[] {1, -1}) {
                while (chosen.change(pool, by)) {
                    PowerSolution other = fromConcave(chosen.paths(), rough);
                    if (!other.isMet() || other.score() - rough * Math.abs(other.score()) <= best.score()) {
                        chosen.change(pool, -by);
                        break;
                    }
                    best = other;
                }
            }
        }
        return best.score() > toBeat.score() ? improve(best, tolerance).on(timeShared.transmissions()) : toBeat;
    }

    /** Returns the powers that the concave approximation leads to. */
    private PowerSolution fromConcave(Paths paths, double precision) {
        PricedProblem concave =
                problem.form().concaveApproximation().map(problem::with).orElse(problem);
        Transmissions transmissions = Transmissions.of(paths);
        PowerSolution start = atPrices(
                concave,
                transmissions,
                problem.plan().isSeparable() ? Math.max(precision, Precision.ROUGH) : precision);
        return problem.plan().isSeparable() ? improve(start, precision) : start;
    }

    /** Climbs where the budgets are separate. Where constraints are coupled, it prices the same paths exactly. */
    private PowerSolution improve(PowerSolution start, double precision) {
        if (!problem.plan().isSeparable()) {
            return start.orBetter(atPrices(problem, start.transmissions(), precision));
        }
        PowerClimb climb = new PowerClimb(problem, start);
        climb.ascend(precision);
        return climb.solution();
    }

    /** Returns the dual's mean powers under some form, as a solution of the true problem with its bound. */
    private PowerSolution atPrices(PricedProblem priced, Transmissions transmissions, double precision) {
        PowerSolver solver = new PowerSolver(priced);
        RelaxedPowers relaxed = solver.relax(transmissions, precision, timeShared.multipliers(), PowerSolver.ANY);
        return Balancing.of(
                problem,
                solver.meetLeastRates(new PowerSolution(priced, transmissions, relaxed), precision)
                        .under(problem, timeShared.relaxed()));
    }
}
