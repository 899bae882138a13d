package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.Optional;
import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.allocators.tuning.Precision;

/** Finds the best powers of one assignment after another. It chooses the method by the kind of problem and rate. */
public final class PowerSolver {
    /** The score to beat, if any answer is wanted. */
    public static final double ANY = Double.NEGATIVE_INFINITY;

    private final PricedProblem problem;

    public PowerSolver(PricedProblem problem) {
        this.problem = problem;
    }

    /** Returns multipliers to start from where nothing better is known. */
    public double[] noGuess() {
        return problem.plan().isSeparable()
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
        RelaxedPowers relaxed =
                relax(transmissions, hasLevels ? Math.max(tolerance, Precision.ROUGH) : tolerance, guess, toBeat);
        PowerSolution priced = new PowerSolution(problem, transmissions, relaxed);
        if (relaxed.upperBound() <= toBeat || !relaxed.isFeasible()) {
            return priced;
        }
        if (hasLevels) {
            return new BitLoading(problem, priced).solve();
        }
        PowerSolution best = meetLeastRates(priced, tolerance);
        if (problem.isSearched()) {
            return new Rounding(problem, tolerance).best(priced, best, toBeat);
        }
        return problem.form().isConcave() ? best : new LocalMaxima(problem, priced, tolerance).best(best);
    }

    /** Returns the best of all levels on a solution's paths, if they beat it and a score. A smooth rate has none to try. */
    public PowerSolution withBestLevels(PowerSolution solution, double toBeat) {
        return problem.levels().isEmpty() ? solution : new LevelEnumeration(problem, solution, toBeat).solve();
    }

    /** Returns powers that reach the fixed levels of a point's transmissions, unless they cannot beat a score or do not fit. */
    public static Optional<PowerSolution> atLevels(DualPoint point, double toBeat) {
        PricedProblem problem = point.prices().problem();
        Transmissions fixed = point.transmissions();
        double[] rates = new double[problem.users()];
        Arrays.setAll(rates, point::userRate);
        if (problem.constraints().totalShortfall(rates) > 0
                || problem.valuation().score(rates, 0) <= toBeat) {
            return Optional.empty();
        }
        int[] levels = new int[fixed.size()];
        Arrays.setAll(levels, fixed::level);
        Prices prices = new Prices(
                problem, LevelPowers.withAllPriced(problem, point.prices().multipliers()));
        return new LevelPowers(prices, fixed)
                .reach(levels)
                .map(found -> new PowerSolution(
                        problem,
                        fixed,
                        found.sourcePower(),
                        found.relayPower(),
                        new RelaxedPowers(
                                found.sourcePower(),
                                found.relayPower(),
                                prices.multipliers(),
                                rates,
                                found.power(),
                                ANY,
                                Double.POSITIVE_INFINITY)));
    }

    /** Returns the optimum under the priced form, if transmissions may share their time between several powers. */
    public RelaxedPowers relax(Transmissions transmissions, double tolerance, double[] guess, double toBeat) {
        return problem.plan().isSeparable()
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
                problem.plan().isSeparable() ? problem.exactIfNeeded(error).isPresent() : error > Precision.ROUGH;
        return worthwhile ? exactly(solution, ANY) : solution;
    }

    /** Solves a solution's paths again under the protocol's exact form, if it has one, and returns the better. */
    public PowerSolution exactly(PowerSolution approximate, double toBeat) {
        return problem.exact()
                .map(exact -> new PowerSolver(exact.with(approximate.tangent()))
                        .solve(approximate.paths(), Precision.FINE, approximate.multipliers(), toBeat))
                .map(approximate::orBetter)
                .orElse(approximate);
    }

    /** The priced form may overstate a rate. Each least rate is then raised by that error, until the true rate meets it. */
    PowerSolution meetLeastRates(PowerSolution first, double tolerance) {
        Constraints constraints = problem.constraints();
        double[] extra = new double[problem.users()];
        PowerSolution last = first;
        PowerSolution best = first;
        for (int round = 0;
                round < PowerTuning.MOST_CORRECTIONS
                        && constraints.hasMinRates()
                        && last.relaxed().isFeasible();
                round++) {
            double change = 0;
            for (int user = 0; user < extra.length; user++) {
                double least = constraints.leastRates()[user].unit();
                if (least > 0) {
                    double lacking = round == 0
                            ? 0
                            : Math.min(Math.max(0, 1 - last.rate(user) / least), PowerTuning.MOST_OVERSHOOT);
                    double aim = least * (1 + PowerTuning.CORRECTION_OVERSHOOT * lacking);
                    double raised =
                            Math.max(0, pricedRateFor(aim, last.relaxed().rates()[user], last.rate(user)) / least - 1);
                    change = Math.max(change, Math.abs(raised - extra[user]) / (1 + raised));
                    extra[user] = raised;
                }
            }
            if (last.isMet() && (round == 0 || change <= Math.max(tolerance, PowerTuning.FINEST))) {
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

    /**
     * Returns the priced rate that is likely to give a true one. A relayed rate grows as the priced one at high SNR, and as
     * its square where it is far under it.
     */
    private static double pricedRateFor(double aim, double priced, double real) {
        return real > 0 && real < priced
                ? priced * StrictMath.pow(aim / real, 1 / (2 - real / priced))
                : aim + Math.max(0, priced - real);
    }
}
