package org.relaylab.allocators.power;

import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;

/** Finds the best powers of one assignment after another. It chooses the method by the kind of problem and rate. */
public final class PowerSolver {
    /** The tolerance of powers that are handed out, as a share of the score. */
    public static final double FINE = 1e-11;

    /** The score to beat, if any answer is wanted. */
    public static final double ANY = Double.NEGATIVE_INFINITY;

    /** Powers this close to the dual, as a share of the score, gain too little from relaying on other paths. */
    private static final double NARROW_GAP = 5e-4;

    /** The tolerance of powers that only start a climb, or only rank the choices of relayed paths. */
    private static final double ROUGH = NARROW_GAP / 10;

    /** Raised least rates settle within a few rounds, since the priced form's error changes slowly with the rate. */
    private static final int MOST_CORRECTIONS = 8;

    /** A least rate that is still missed after a correction is raised by more than it lacks, to end above it. */
    private static final double OVERSHOOT = 1.5;

    private final PricedProblem problem;

    public PowerSolver(PricedProblem problem) {
        this.problem = problem;
    }

    /** Returns multipliers to start from where nothing better is known. */
    public double[] noGuess() {
        return problem.isSeparable()
                ? new double[problem.constraints().size()]
                : CoupledPowers.dearMultipliers(problem);
    }

    /**
     * Returns the best powers, to within a share of the score. If the form is not concave, they are a local maximum.
     *
     * @param guess the multipliers to start from
     * @param toBeat a score: once the paths are proved unable to pass it, any feasible powers are returned
     */
    public PowerSolution solve(Paths paths, double tolerance, double[] guess, double toBeat) {
        Transmissions transmissions = Transmissions.of(paths);
        boolean hasLevels = !problem.levels().isEmpty();
        RelaxedPowers relaxed = relax(transmissions, hasLevels ? Math.max(tolerance, ROUGH) : tolerance, guess, toBeat);
        PowerSolution priced = new PowerSolution(problem, transmissions, relaxed);
        if (relaxed.upperBound() <= toBeat || !relaxed.isFeasible()) {
            return priced;
        }
        if (hasLevels) {
            return new BitLoading(problem, priced).solve();
        }
        if (problem.isSeparable()) {
            return problem.form().isConcave() ? priced : climbFromSeveralStarts(priced, tolerance);
        }
        PowerSolution best = meetLeastRates(priced, tolerance);
        if (problem.form().isConcave() || !isOpen(best, NARROW_GAP)) {
            return best;
        }
        // Without a climb for coupled constraints, the concave approximation supplies the other starts.
        return best.orBetter(fromConcave(paths, relaxed, tolerance))
                .orBetter(fromConcave(new Concentration(problem, priced).paths(), relaxed, tolerance)
                        .on(transmissions));
    }

    /** Returns the optimum under the priced form, if transmissions may share their time between several powers. */
    public RelaxedPowers relax(Transmissions transmissions, double tolerance, double[] guess, double toBeat) {
        return problem.isSeparable()
                ? new SeparablePowers(problem, transmissions, guess).solve(tolerance, toBeat)
                : new CoupledPowers(problem, transmissions, tolerance, new double[problem.users()])
                        .solve(guess, toBeat);
    }

    /**
     * Returns a solution with the exact form's powers, where they are worth their time. Least rates and balanced users lose
     * in proportion to the priced form's error, and a sum only in proportion to its square.
     */
    public PowerSolution refined(PowerSolution solution) {
        double error = solution.approximationError();
        boolean worthwhile =
                problem.isSeparable() ? problem.exactIfNeeded(error).isPresent() : error > ROUGH;
        return worthwhile ? exactly(solution, ANY) : solution;
    }

    /** Solves a solution's paths again under the protocol's exact form, if it has one, and returns the better. */
    public PowerSolution exactly(PowerSolution approximate, double toBeat) {
        return problem.exact()
                .map(exact -> new PowerSolver(exact.with(approximate.tangent()))
                        .solve(approximate.paths(), FINE, approximate.multipliers(), toBeat))
                .map(approximate::orBetter)
                .orElse(approximate);
    }

    /** The priced form may overstate a rate. Each least rate is then raised by that error, until the true rate meets it. */
    private PowerSolution meetLeastRates(PowerSolution first, double tolerance) {
        Constraints constraints = problem.constraints();
        double[] extra = new double[problem.users()];
        PowerSolution last = first;
        PowerSolution best = first;
        for (int round = 0;
                round < MOST_CORRECTIONS
                        && constraints.hasMinRates()
                        && last.relaxed().isFeasible();
                round++) {
            double change = 0;
            for (int user = 0; user < extra.length; user++) {
                double least = constraints.unit(constraints.onPower() + user);
                if (least > 0) {
                    double error = Math.max(0, last.relaxed().rates()[user] - last.rate(user));
                    double lacking = round == 0 ? 0 : Math.max(0, least - last.rate(user));
                    double raised = (error + OVERSHOOT * lacking) / least;
                    change = Math.max(change, Math.abs(raised - extra[user]));
                    extra[user] = raised;
                }
            }
            if (last.isMet() && (round == 0 || change <= Math.max(tolerance, CoupledPowers.FINEST))) {
                break;
            }
            RelaxedPowers relaxed = new CoupledPowers(
                            problem.with(best.tangent()), first.transmissions(), tolerance, extra)
                    .solve(last.multipliers(), ANY);
            last = new PowerSolution(problem, first.transmissions(), relaxed);
            best = best.orBetter(last.under(problem, first.relaxed()));
        }
        return best;
    }

    private PowerSolution climbFromSeveralStarts(PowerSolution priced, double tolerance) {
        PowerSolution best = climb(priced, tolerance);
        if (isOpen(best, 2 * tolerance)) {
            best = best.orBetter(fromConcave(priced.paths(), priced.relaxed(), tolerance));
        }
        return isOpen(best, NARROW_GAP) ? concentrate(priced, best, tolerance) : best;
    }

    private static boolean isOpen(PowerSolution solution, double share) {
        return !solution.isMet() || solution.upperBound() - solution.score() > share * Math.abs(solution.score());
    }

    /** Tries relaying on fewer paths. For the finest tolerance, it also tries one more and one fewer in each pool. */
    private PowerSolution concentrate(PowerSolution priced, PowerSolution start, double tolerance) {
        Concentration chosen = new Concentration(problem, priced);
        double rough = Math.max(tolerance, ROUGH);
        PowerSolution best = fromConcave(chosen.paths(), priced.relaxed(), rough);
        for (int pool = 0; tolerance <= FINE && pool < problem.budget().pools(); pool++) {
            for (int by : new int[] {1, -1}) {
                while (chosen.change(pool, by)) {
                    PowerSolution other = fromConcave(chosen.paths(), priced.relaxed(), rough);
                    if (other.score() <= best.score() * (1 + rough)) {
                        chosen.change(pool, -by);
                        break;
                    }
                    best = other;
                }
            }
        }
        return best.score() > start.score() ? climb(best, tolerance).on(priced.transmissions()) : start;
    }

    /** Returns the powers that the concave approximation leads to, with the bound of the true form's dual. */
    private PowerSolution fromConcave(Paths paths, RelaxedPowers dual, double tolerance) {
        PowerSolver concave = new PowerSolver(
                problem.form().concaveApproximation().map(problem::with).orElse(problem));
        Transmissions transmissions = Transmissions.of(paths);
        RelaxedPowers relaxed = concave.relax(
                transmissions, problem.isSeparable() ? Math.max(tolerance, ROUGH) : tolerance, dual.multipliers(), ANY);
        PowerSolution start = new PowerSolution(problem, transmissions, relaxed);
        return (problem.isSeparable() ? climb(start, tolerance) : concave.meetLeastRates(start, tolerance))
                .under(problem, dual);
    }

    private PowerSolution climb(PowerSolution start, double tolerance) {
        PowerClimb climb = new PowerClimb(problem, start);
        climb.ascend(tolerance);
        return climb.solution();
    }
}
