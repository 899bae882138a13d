package org.relaylab.allocators.joint;

import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.allocators.dual.Pairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.strategies.Composed;
import org.relaylab.allocators.strategies.SymbolBased;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Network;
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

    /** Within this share of the bound, no other allocator can be much better. Beyond it, they are tried. */
    private static final double WIDE_GAP = 1e-3;

    /** A gap of more than this many tolerances is worth a wider search. */
    private static final double OPEN_GAP = 4;
    /** The wider search starts from prices that are this much finer, since it ranks paths by them. */
    private static final double FINER = 20;

    /** A rate that is not concave leaves a gap up to about this, which a wider search is slow to narrow. */
    private static final double NONCONCAVE_GAP = 0.02;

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
        PriceSearch search = new PriceSearch(priced, pairings);
        search.descend(tolerance);
        LocalSearch local = new LocalSearch(priced, search, tolerance);
        boolean small = isSmall(problem.network());
        if (local.relativeGap() > (small ? 1 : OPEN_GAP) * tolerance) {
            boolean thorough = small || priced.form().isConcave();
            if (!thorough) {
                local.revisit();
            }
            if (thorough || local.relativeGap() > NONCONCAVE_GAP) {
                searchWidely(problem, search, local);
            }
        }
        return claim(problem, local.allocation(), search.bound());
    }

    private void searchWidely(Problem problem, PriceSearch search, LocalSearch local) {
        search.descend(tolerance / FINER);
        local.widen();
        if (local.relativeGap() > WIDE_GAP && tryRivals(problem, local)) {
            local.widen();
        }
    }

    /** A network with so few paths is searched widely at any gap, as that costs little. */
    private static boolean isSmall(Network network) {
        return (long) network.subcarriers() * network.subcarriers() * network.relays() <= 4096;
    }

    /** Tries the paths of the simpler allocators, and returns whether one was better. */
    private boolean tryRivals(Problem problem, LocalSearch local) {
        boolean better = false;
        if (pairings == Pairings.ANY) {
            for (Allocator rival : List.of(
                    new Joint(Pairings.IDENTITY, new Options(tolerance)),
                    Composed.equalPower(),
                    SymbolBased.allocator(new SymbolBased.Options(new EqualPower())))) {
                better |= local.offer(Paths.of(rival.allocate(problem)));
            }
        }
        return better;
    }

    /** The dual of a fixed pairing bounds only that smaller problem. */
    private Allocation claim(Problem problem, Allocation allocation, double bound) {
        return pairings == Pairings.ANY ? allocation.withBound(problem, bound) : allocation;
    }
}
