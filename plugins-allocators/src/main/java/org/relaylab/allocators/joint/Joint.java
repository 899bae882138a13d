package org.relaylab.allocators.joint;

import java.util.stream.IntStream;
import org.relaylab.allocators.dual.DualPoint;
import org.relaylab.allocators.dual.Pairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.power.Solution;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Minimises the dual, then looks for the best assignment near its minimum. */
public final class Joint implements Allocator {
    public record Options(
            @Option(
                    doc = "The share of the bound that the price search may leave to be gained. A rate this close to"
                            + " the bound is not improved further.",
                    orElse = PriceSearch.DEFAULT_TOLERANCE)
            double tolerance) {
        public Options {
            PriceSearch.requireTolerance(tolerance);
        }
    }

    private final Pairings pairings;
    private final double tolerance;

    public Joint(Pairings pairings, Options options) {
        this.pairings = pairings;
        tolerance = options.tolerance();
    }

    @Override
    public void check(Setup setup) {
        PricedProblem.requireForm(setup.protocol(), pairings == Pairings.ANY ? "joint" : "fixed-pairing");
    }

    @Override
    public Allocation allocate(Problem problem) {
        if (problem.budget().source() == 0) {
            int n = problem.network().subcarriers();
            Paths any = new Paths(IntStream.range(0, n).toArray(), new int[n]);
            return claim(problem, any.with(new double[n], new double[n]), 0);
        }
        PricedProblem priced = PricedProblem.of(problem);
        PriceSearch search = new PriceSearch(priced, pairings, tolerance);
        PowerSolver powers = new PowerSolver(priced);
        Solution best = powers.solve(
                search.best().paths(), PowerSolver.FINE, search.best().prices(), 0);
        for (DualPoint point : search.met()) {
            Solution other = powers.solve(point.paths(), PowerSolver.FINE, point.prices(), best.rate());
            best = other.rate() > best.rate() ? other : best;
        }
        return claim(problem, best.allocation(), search.bound());
    }

    /** The dual of a fixed pairing bounds only that smaller problem. */
    private Allocation claim(Problem problem, Allocation allocation, double bound) {
        return pairings == Pairings.ANY ? allocation.withBound(problem, bound) : allocation;
    }
}
