package org.relaylab.allocators.joint;

import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.allocators.dual.Pairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Chooses pairing, relays and powers together. It prices the exact rate where a simpler one is too far off. */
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
        Search search = new Search(priced, pairings, tolerance);
        // Searching on under a form that is about to be replaced would be wasted.
        if (search.exactIfNeeded().isEmpty()) {
            search.improve();
        }
        Optional<PricedProblem> exact = search.exactIfNeeded();
        if (exact.isPresent()) {
            Paths approximate = search.solution().paths();
            search = new Search(exact.get(), pairings, tolerance);
            search.offer(approximate);
            search.improve();
        }
        return claim(problem, search.allocation(), search.bound());
    }

    /** The dual of a fixed pairing bounds only that smaller problem. */
    private Allocation claim(Problem problem, Allocation allocation, double bound) {
        return pairings == Pairings.ANY ? allocation.withBound(problem, bound) : allocation;
    }
}
