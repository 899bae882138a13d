package org.relaylab.allocators.joint;

import java.util.Optional;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.strategies.Composed;
import org.relaylab.allocators.strategies.SymbolBased;
import org.relaylab.api.Problem;

/** Minimises the dual under one priced form, then looks for the best assignment near its minimum. */
final class JointSearch {
    /** Within this share of the bound, no other allocator can be much better. Beyond it, they are tried. */
    private static final double WIDE_GAP = 1e-3;

    /** A gap of more than this many tolerances starts a wider search. The bound itself may be one tolerance too high. */
    private static final double OPEN_GAP = 4;
    /** The wider search starts from prices that are this much finer, since it ranks paths by them. */
    private static final double FINER = 20;

    /** A rate that is not concave leaves a gap up to about this, which a wider search is slow to narrow. */
    private static final double NONCONCAVE_GAP = 0.01;

    private final PricedProblem problem;
    private final double tolerance;
    private final PriceSearch prices;
    private final LocalSearch local;

    /** Finds a first assignment at the prices that a search has reached. That is all that most networks need. */
    JointSearch(PriceSearch prices, double tolerance) {
        problem = prices.problem();
        this.tolerance = tolerance;
        this.prices = prices;
        local = new LocalSearch(prices, tolerance);
    }

    /** Searches on. The wider the gap to the bound, the more it tries. */
    void improve() {
        if (!local.isOpen() || local.relativeGap() <= (problem.isSmall() ? 1 : OPEN_GAP) * tolerance) {
            return;
        }
        boolean wide = problem.isSmall()
                || problem.form().isConcave()
                || !problem.levels().isEmpty();
        if (!wide) {
            local.revisit();
            wide = local.relativeGap() > NONCONCAVE_GAP;
        }
        if (wide) {
            if (problem.isSeparable() && problem.levels().isEmpty()) {
                prices.descend(tolerance / FINER);
            }
            local.widen();
        }
        if (local.isOpen() && local.relativeGap() > WIDE_GAP && tryOtherAllocators() && wide) {
            local.widen();
        }
    }

    /** Tries the paths of the simpler allocators, and returns whether one was better. */
    private boolean tryOtherAllocators() {
        if (prices.pairings() != AllowedPairings.ANY || problem.users() > 1) {
            return false;
        }
        Problem posed = problem.problem();
        boolean better = offer(Paths.of(Composed.equalPower().allocate(posed)));
        better |= offer(Paths.of(
                SymbolBased.allocator(new SymbolBased.Options(new EqualPower())).allocate(posed)));
        better |= !problem.form().isConcave() && offer(GreedyAssignment.of(posed));
        // The dual of the fixed pairing mostly shows at once that it cannot win.
        PriceSearch fixed = new PriceSearch(prices, AllowedPairings.IDENTITY);
        if (fixed.upperBound() > solution().score()) {
            fixed.descend(tolerance);
        }
        if (fixed.upperBound() > solution().score()) {
            JointSearch search = new JointSearch(fixed, tolerance);
            search.improve();
            better |= offer(search.solution().paths());
        }
        return better;
    }

    /** Returns whether an assignment from elsewhere is the new best. */
    boolean offer(Paths paths) {
        return local.offer(paths);
    }

    /** Returns the problem under its exact form, if the present one is too far off on the best allocation. */
    Optional<PricedProblem> exactIfNeeded() {
        return problem.exactIfNeeded(solution().approximationError());
    }

    PowerSolution finalSolution() {
        return local.finalSolution();
    }

    PowerSolution solution() {
        return local.solution();
    }

    PriceSearch prices() {
        return prices;
    }
}
