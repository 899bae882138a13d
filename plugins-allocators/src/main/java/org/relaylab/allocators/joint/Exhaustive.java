package org.relaylab.allocators.joint;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.power.Starvation;
import org.relaylab.allocators.pricing.LeastRateShare;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.LocalTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;

/**
 * Tries all N!·K^N assignments. With U users, each path has U·K choices in place of K, and U² more if a path can have
 * two transmissions. An assignment is passed over only where the dual shows that it cannot beat the best so far.
 * Under searched profits that is no proof, and it claims none.
 */
public final class Exhaustive implements Allocator {
    @Override
    public Set<Feature> understands() {
        return PricedProblem.FEATURES;
    }

    @Override
    public void check(Setup setup) {
        PricedProblem.requirePriced(setup, "exhaustive");
        requireSmall(setup.subcarriers(), setup.relays(), setup.users(), setup.protocol());
    }

    private static void requireSmall(int subcarriers, int relays, int users, Protocol protocol) {
        long uses = Path.uses(relays, users, protocol);
        BigDecimal count = Paths.count(subcarriers, uses);
        if (count.doubleValue() > LocalTuning.MOST_ASSIGNMENTS) {
            String format = count.doubleValue() < 1e15 ? "%,.0f" : "%.2e";
            String formula = uses == relays
                    ? "N! * K^N, with N = " + subcarriers + " and K = " + relays
                    : "N! * " + uses + "^N, with N = " + subcarriers + " and " + uses + " choices of relay and user";
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "exhaustive would have to try %s assignments (%s), and stops at %,.0f."
                            + " Use fewer subcarriers or relays, or joint, which proves how near the optimum it is",
                    String.format(Locale.ROOT, format, count),
                    formula,
                    LocalTuning.MOST_ASSIGNMENTS));
        }
    }

    @Override
    public Allocation allocate(Problem problem) {
        return Starvation.avoid(problem, Exhaustive::enumerate);
    }

    private static Allocation enumerate(Problem problem) {
        Network network = problem.network();
        requireSmall(network.subcarriers(), network.relays(), network.users(), problem.protocol());
        if (PricedProblem.reachesNobody(problem)) {
            Allocation silence = Transmissions.silence(network.subcarriers());
            if (!problem.isMet(silence)) {
                return silence.withProofOfInfeasibility(problem);
            }
            return isConcave(problem) ? Joint.withBound(problem, silence, problem.value(silence)) : silence;
        }
        PricedProblem priced = PricedProblem.of(problem);
        Enumeration enumeration = new Enumeration(priced);
        enumeration.extend(0);
        if (!enumeration.best.isMet()) {
            Allocation closest = enumerate(LeastRateShare.of(problem));
            return enumeration.upperBound == Double.NEGATIVE_INFINITY && !priced.isSearched()
                    ? closest.withProofOfInfeasibility(problem)
                    : closest;
        }
        Allocation best = enumeration.best.allocation();
        return isConcave(problem) && Double.isFinite(enumeration.upperBound)
                ? Joint.withBound(
                        problem, best, OptionalDouble.of(priced.valuation().value(enumeration.upperBound)))
                : best;
    }

    /** Only then are an assignment's powers proved to be the best. */
    private static boolean isConcave(Problem problem) {
        return !PricedProblem.isSearched(problem.protocol())
                && problem.protocol().pricedForm().filter(PricedForm::isConcave).isPresent();
    }

    private static final class Enumeration {
        private final PricedProblem problem;
        private final Path[] paths;
        private final boolean[] taken;
        private PowerSolution best;
        private double upperBound = Double.NEGATIVE_INFINITY;

        Enumeration(PricedProblem problem) {
            this.problem = problem;
            paths = new Path[problem.subcarriers()];
            taken = new boolean[paths.length];
            PowerSolver powers = new PowerSolver(problem);
            best = powers.solve(
                    Paths.of(paths.length, i -> Path.of(i, i, 0, 0)),
                    Precision.FINE,
                    powers.noGuess(),
                    PowerSolver.ANY);
        }

        /** Tries every way to complete the paths before {@code i}. */
        void extend(int i) {
            if (i == paths.length) {
                evaluate(new Paths(paths.clone()));
                return;
            }
            for (int j = 0; j < paths.length; j++) {
                if (!taken[j]) {
                    taken[j] = true;
                    tryEveryUse(i, j);
                    taken[j] = false;
                }
            }
        }

        private void tryEveryUse(int i, int j) {
            for (int user = 0; user < problem.users(); user++) {
                for (Path path : problem.uses(i, j, user, problem.needsDirectPath(i, j, user))) {
                    paths[i] = path;
                    extend(i + 1);
                }
            }
        }

        private void evaluate(Paths assignment) {
            problem.problem().checkpoint();
            PowerSolver powers = new PowerSolver(problem.with(best.tangent()));
            double[] guess = best.isMet() && best.score() != 0 ? best.multipliers() : powers.noGuess();
            PowerSolution solution = powers.solve(assignment, Precision.FINE, guess, best.score());
            upperBound = Math.max(upperBound, solution.upperBound());
            if (solution.upperBound() > best.score()) {
                solution = powers.withBestLevels(powers.exactly(solution, best.score()), best.score());
            }
            if (solution.score() > best.score()) {
                best = solution;
            }
        }
    }
}
