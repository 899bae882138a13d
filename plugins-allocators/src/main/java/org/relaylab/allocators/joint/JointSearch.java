package org.relaylab.allocators.joint;

import java.util.Optional;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;

/** Minimises the dual under one priced form, then looks for the best assignment near its minimum. */
final class JointSearch {
    /** Beyond this gap, the dual's assignments are a poor start, and the baselines come before the wider search. */
    private static final double POOR_GAP = 0.1;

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
    void improve(Baselines baselines) {
        if (!local.isOpen() || local.relativeGap() <= (problem.isSmall() ? 1 : OPEN_GAP) * tolerance) {
            return;
        }
        if (local.relativeGap() > POOR_GAP) {
            baselines.trySteps(prices, solution().score());
            adoptWinner(baselines);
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
        if (local.isOpen() && local.relativeGap() > Baselines.CLOSE_GAP && tryOtherAllocators(baselines) && wide) {
            local.widen();
        }
    }

    /** Returns whether the paths of another allocator were better. */
    private boolean tryOtherAllocators(Baselines baselines) {
        boolean better = prices.pairings() == AllowedPairings.ANY
                && problem.users() == 1
                && !problem.form().isConcave()
                && offer(GreedyAssignment.of(problem.problem()));
        baselines.trySteps(prices, solution().score());
        baselines.trySearches(prices, solution().score());
        return adoptWinner(baselines) || better;
    }

    private boolean adoptWinner(Baselines baselines) {
        return baselines.winner().map(Paths::of).map(this::offer).orElse(false);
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
