package org.relaylab.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Feature;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;

/** Gives each power a share of its node's budget. Those that pass a budget or a limit together go down by one factor. */
final class BudgetShares implements PowerAllocation {
    private final double[] shares;

    /** Takes [N] shares for each of a problem's {@link #powers}, in one flat array. */
    BudgetShares(double[] shares) {
        this.shares = shares;
    }

    static List<ArrayColumn> powers(Problem problem) {
        return Allocation.listsOf(problem).stream()
                .filter(list -> list.payer().isPresent())
                .toList();
    }

    @Override
    public Allocation power(Problem problem, int[] pairing, int[] relay) {
        return power(problem, pairing, relay, new int[pairing.length]);
    }

    @Override
    public Allocation power(Problem problem, int[] pairing, int[] relay, int[] user) {
        Budget budget = problem.budget();
        int subcarriers = pairing.length;
        var lists = Allocation.of(pairing, relay, new double[subcarriers], new double[subcarriers])
                .withSecondSlot(new double[subcarriers], user)
                .withUsers(user)
                .lists();
        List<ArrayColumn> powers = powers(problem);
        for (ArrayColumn power : powers) {
            int first = powers.indexOf(power) * subcarriers;
            double[] watts = new double[subcarriers];
            Arrays.setAll(watts, i -> {
                int pool = pool(budget, power, relay[i]);
                return pool == Budget.NO_POOL ? 0 : shares[first + i] * budget.watts(pool);
            });
            lists.put(power, watts);
        }
        Allocation wanted = Allocation.of(lists);
        double[] spent = wanted.spent(budget);
        Allocation allowed = wanted.scaled((power, i) -> {
            int pool = pool(budget, power, relay[i]);
            return pool != Budget.NO_POOL && spent[pool] > budget.watts(pool) ? budget.watts(pool) / spent[pool] : 1;
        });
        for (Constraint limit : problem.limits()) {
            allowed = within(limit, allowed, powers);
        }
        return allowed;
    }

    /** In slot 2, the source sends only where no relay does. */
    private static int pool(Budget budget, ArrayColumn power, int relay) {
        return relay != Allocation.NO_RELAY && power.feature().equals(Optional.of(Feature.SECOND_SLOT))
                ? Budget.NO_POOL
                : budget.pool(power.payer().orElseThrow(), relay);
    }

    private static Allocation within(Constraint limit, Allocation allocation, List<ArrayColumn> powers) {
        double sum = limit.sum(allocation);
        if (sum <= limit.most()) {
            return allocation;
        }
        List<ArrayColumn> counted = powers.stream()
                .filter(power -> limit.sum(allocation.scaled((other, i) -> other.equals(power) ? 1 : 0)) > 0)
                .toList();
        return allocation.scaled((power, i) -> counted.contains(power) ? limit.most() / sum : 1);
    }
}
