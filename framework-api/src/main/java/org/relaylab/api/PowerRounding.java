package org.relaylab.api;

import java.util.Arrays;

/** Scales back powers that pass a budget or a limit only because they were computed in {@code float32}. */
final class PowerRounding {
    /** One {@code float32} operation errs by up to 6e-8, and a sum over many subcarriers adds up such errors. */
    private static final double MOST_EXCESS = 1e-5;

    /** The host accepts ten times this, so such powers can stay exactly as they were given. */
    private static final double HARMLESS_EXCESS = 1e-10;

    private PowerRounding() {}

    /** Returns the allocation within its budgets and limits. A larger excess stays, for the host to refuse. */
    static Allocation scaledBack(Problem problem, Allocation allocation) {
        Budget budget = problem.budget();
        double[] spent = allocation.spent(budget);
        double[] factors = new double[spent.length];
        Arrays.setAll(factors, pool -> factor(spent[pool], budget.watts(pool)));
        Allocation withinBudget = scaled(allocation, budget, factors);
        Arrays.fill(
                factors,
                problem.limits().stream()
                        .mapToDouble(limit -> factor(limit.sum(withinBudget), limit.most()))
                        .min()
                        .orElse(1));
        return scaled(withinBudget, budget, factors);
    }

    private static double factor(double used, double most) {
        return used > most * (1 + HARMLESS_EXCESS) && used <= most * (1 + MOST_EXCESS) ? most / used : 1;
    }

    private static Allocation scaled(Allocation allocation, Budget budget, double[] factors) {
        if (Arrays.stream(factors).allMatch(factor -> factor == 1)) {
            return allocation;
        }
        return allocation.scaled(budget, pool -> factors[pool]);
    }
}
