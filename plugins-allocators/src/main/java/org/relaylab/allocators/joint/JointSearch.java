package org.relaylab.allocators.joint;

import java.util.Optional;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.dual.Stop;
import org.relaylab.allocators.power.PowerSolution;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.SolverPlan;
import org.relaylab.allocators.tuning.LocalTuning;

/** Minimises the dual under one priced form, then looks for the best assignment near its minimum. */
final class JointSearch {
    private final PricedProblem problem;
    private final double tolerance;
    private final PriceSearch prices;
    private final LocalSearch local;
    private boolean searchedOn;
    private boolean widened;
    private boolean proved;

    /** Finds a first assignment at the prices that a search has reached. That is all that most networks need. */
    JointSearch(PriceSearch prices, double tolerance) {
        problem = prices.problem();
        this.tolerance = tolerance;
        this.prices = prices;
        local = new LocalSearch(prices, tolerance);
        prices.optimum().ifPresent(local::offer);
    }

    /** Searches on. The wider the gap to the bound, the more it tries. */
    void improve(Baselines baselines) {
        searchedOn = local.isOpen() && local.relativeGap() > problem.plan().acceptedGap(tolerance);
        if (searchedOn) {
            for (SolverPlan.Stage stage : problem.plan().stages()) {
                if (!proved && local.relativeGap() > stage.aboveGap()) {
                    take(stage, baselines);
                }
            }
        }
    }

    private void take(SolverPlan.Stage stage, Baselines baselines) {
        switch (stage.step()) {
            case SIMPLE_BASELINES -> {
                baselines.trySteps(prices, solution().score());
                adoptWinner(baselines);
            }
            case REVISIT -> local.revisit();
            case WIDEN -> widen();
            case WIDEN_AT_FINER_PRICES -> {
                prices.descend(tolerance / LocalTuning.FINER_PRICES);
                widen();
            }
            case BRANCH -> proved = local.isOpen() && local.branch(Math.max(tolerance, stage.aboveGap()));
            case ALL_BASELINES -> {
                if (local.isOpen() && tryOtherAllocators(baselines) && widened) {
                    widen();
                }
            }
        }
    }

    private void widen() {
        widened = true;
        local.widen();
    }

    /** Returns why the search for an assignment that meets the least rates went no further. */
    Stop stop() {
        if (!local.isOpen()) {
            return local.relativeGap() <= tolerance ? Stop.LOCAL_CLOSED : Stop.LOCAL_NO_BIT_LEFT;
        }
        if (proved) {
            return Stop.LOCAL_PROVED;
        }
        return searchedOn ? Stop.LOCAL_OUT_OF_STAGES : Stop.LOCAL_ACCEPTED;
    }

    /** Returns the number of assignments that got a power problem. */
    int tried() {
        return local.tried();
    }

    /** Returns whether the paths of another allocator were better. */
    private boolean tryOtherAllocators(Baselines baselines) {
        baselines.trySteps(prices, solution().score());
        baselines.trySearches(prices, solution().score());
        return adoptWinner(baselines);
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
