package org.relaylab.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sets the variables that an allocator left out, so that one that knows nothing of them is still a fair baseline. */
final class UnsetVariables {
    private UnsetVariables() {}

    static Allocation filled(Problem problem, Allocation allocation) {
        List<ArrayColumn> variables = problem.protocol().variables();
        if (variables.isEmpty() || variables.stream().allMatch(allocation::has)) {
            return allocation;
        }
        List<ArrayColumn> unset =
                variables.stream().filter(variable -> !allocation.has(variable)).toList();
        List<ArrayColumn> powers =
                unset.stream().filter(variable -> !variable.isShare()).toList();
        Allocation powered = powers.isEmpty() ? allocation : withPowers(problem, allocation, powers);
        if (powers.size() == unset.size()) {
            return powered;
        }
        List<RelayPath> paths = IntStream.range(0, allocation.subcarriers())
                .mapToObj(i -> RelayPath.of(problem.network(), powered, i).withBestShares(problem.protocol()))
                .toList();
        Allocation all = powered;
        for (ArrayColumn share : unset) {
            all = all.with(
                    share, paths.stream().mapToDouble(path -> path.get(share)).toArray());
        }
        return all;
    }

    /** Each unset power gets an even part of its pool, spread over the pool's paths. The others make room if they must. */
    private static Allocation withPowers(Problem problem, Allocation allocation, List<ArrayColumn> powers) {
        Budget budget = problem.budget();
        double[] room =
                IntStream.range(0, budget.pools()).mapToDouble(budget::watts).toArray();
        double[][] values = new double[powers.size()][allocation.subcarriers()];
        for (int power = 0; power < values.length; power++) {
            Payer payer = powers.get(power).payer().orElseThrow();
            int[] pools = IntStream.range(0, allocation.subcarriers())
                    .map(i -> budget.pool(payer, allocation.relay(i)))
                    .toArray();
            int[] paths = new int[room.length];
            Arrays.stream(pools).filter(pool -> pool != Budget.NO_POOL).forEach(pool -> paths[pool]++);
            for (int i = 0; i < pools.length; i++) {
                if (pools[i] != Budget.NO_POOL) {
                    values[power][i] = budget.watts(pools[i]) / sharers(problem, payer) / paths[pools[i]];
                    room[pools[i]] -= values[power][i];
                }
            }
        }
        double[] spent = allocation.spent(budget);
        Allocation all = allocation
                .scaled(
                        budget,
                        pool -> spent[pool] > Math.max(0, room[pool]) ? Math.max(0, room[pool]) / spent[pool] : 1)
                .withProofsOf(allocation);
        for (int power = 0; power < values.length; power++) {
            all = all.with(powers.get(power), values[power]);
        }
        return all;
    }

    /** Returns how many of a path's powers draw on a payer's pool. */
    static int sharers(Problem problem, Payer payer) {
        boolean isTotal = problem.budget().isTotal();
        int count = isTotal ? 2 : payer == Payer.DESTINATION ? 0 : 1;
        List<ArrayColumn> variables = problem.protocol().variables();
        for (int place = 0; place < variables.size(); place++) {
            ArrayColumn variable = variables.get(place);
            if (!variable.isShare() && (isTotal || variable.payer().orElseThrow() == payer)) {
                count++;
            }
        }
        return count;
    }
}
