package org.relaylab.allocators.joint;

import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/**
 * Chooses pairing, relays and powers together: problem (8) of the paper, or (29) under a total budget. It prices the
 * exact rate, eq. (1), where the approximation (2) is too far off.
 */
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

    private final AllowedPairings pairings;
    private final double tolerance;

    public Joint(AllowedPairings pairings, Options options) {
        this.pairings = pairings;
        tolerance = options.tolerance();
    }

    @Override
    public void check(Setup setup) {
        PricedProblem.requireForm(setup.protocol(), pairings == AllowedPairings.ANY ? "joint" : "fixed-pairing");
    }

    @Override
    public Allocation allocate(Problem problem) {
        if (problem.budget().source() == 0) {
            int n = problem.network().subcarriers();
            Paths any = new Paths(IntStream.range(0, n).toArray(), new int[n]);
            return claim(problem, any.with(new double[n], new double[n]), 0);
        }
        PricedProblem priced = PricedProblem.of(problem);
        JointSearch search = new JointSearch(priced, pairings, tolerance);
        // Searching on under a form that is about to be replaced would be wasted.
        if (search.exactIfNeeded().isEmpty()) {
            search.improve();
        }
        Optional<PricedProblem> exact = search.exactIfNeeded();
        if (exact.isPresent()) {
            Paths approximate = search.solution().paths();
            search = new JointSearch(exact.get(), pairings, tolerance);
            search.offer(approximate);
            search.improve();
        }
        return claim(problem, search.allocation(), search.bound());
    }

    /** The dual of a fixed pairing bounds only that smaller problem. */
    private Allocation claim(Problem problem, Allocation allocation, double bound) {
        return pairings == AllowedPairings.ANY ? allocation.withBound(problem, bound) : allocation;
    }
}
