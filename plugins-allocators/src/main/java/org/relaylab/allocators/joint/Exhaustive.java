package org.relaylab.allocators.joint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.IntStream;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Tries all N!·K^N assignments. One is passed over only where the dual proves that it cannot beat the best so far. */
public final class Exhaustive implements Allocator {
    /** Each assignment needs a power problem, so more than this would take minutes for one network. */
    private static final double MOST_ASSIGNMENTS = 1e7;

    @Override
    public void check(Setup setup) {
        PricedProblem.requireForm(setup.protocol(), "exhaustive");
        requireSmall(setup.subcarriers(), setup.relays());
    }

    private static void requireSmall(int subcarriers, int relays) {
        BigDecimal count = BigDecimal.ONE;
        for (int n = 1; n <= subcarriers; n++) {
            count = count.multiply(BigDecimal.valueOf((long) n * relays), MathContext.DECIMAL128);
        }
        if (count.doubleValue() > MOST_ASSIGNMENTS) {
            String format = count.doubleValue() < 1e15 ? "%,.0f" : "%.2e";
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "exhaustive would have to try %s assignments (N! * K^N, with N = %d and K = %d), and stops at %,.0f."
                            + " Use fewer subcarriers or relays, or joint, which proves how near the optimum it is",
                    String.format(Locale.ROOT, format, count),
                    subcarriers,
                    relays,
                    MOST_ASSIGNMENTS));
        }
    }

    @Override
    public Allocation allocate(Problem problem) {
        requireSmall(problem.network().subcarriers(), problem.network().relays());
        PricedProblem priced = PricedProblem.of(problem);
        Enumeration enumeration = new Enumeration(priced);
        enumeration.extend(0);
        Allocation best = enumeration.best.allocation();
        return priced.form().isConcave()
                ? best.withBound(problem, priced.spectralEfficiency(enumeration.upperBound))
                : best;
    }

    private static final class Enumeration {
        private final PricedProblem problem;
        private final PowerSolver powers;
        private final int[] pairing;
        private final int[] relay;
        private PowerSolution best;

        private double upperBound;

        Enumeration(PricedProblem problem) {
            this.problem = problem;
            powers = new PowerSolver(problem);
            pairing = IntStream.range(0, problem.subcarriers()).toArray();
            relay = new int[pairing.length];
            best = powers.solve(new Paths(pairing.clone(), relay.clone()), PowerSolver.FINE);
        }

        /** Tries every way to complete the paths before {@code i}. The rest of the pairing holds the free partners. */
        void extend(int i) {
            if (i == pairing.length) {
                evaluate(new Paths(pairing.clone(), relay.clone()));
                return;
            }
            for (int other = i; other < pairing.length; other++) {
                swap(i, other);
                for (int k = 0; k < problem.network().relays(); k++) {
                    relay[i] = k;
                    extend(i + 1);
                }
                swap(i, other);
            }
        }

        private void evaluate(Paths paths) {
            problem.problem().checkpoint();
            PowerSolution solution = powers.solve(paths, PowerSolver.FINE, best.prices(), best.rate());
            upperBound = Math.max(upperBound, solution.upperBound());
            if (solution.upperBound() > best.rate()) {
                solution = powers.exactly(solution, best.rate());
            }
            if (solution.rate() > best.rate()) {
                best = solution;
            }
        }

        private void swap(int a, int b) {
            int kept = pairing[a];
            pairing[a] = pairing[b];
            pairing[b] = kept;
        }
    }
}
