package org.relaylab.api;

import java.util.Arrays;

/**
 * The power that may be spent, as pools of watts that the nodes draw from.
 *
 * <p>Per-node budgets are K + 1 pools: the source's, then one for each relay. A total budget is one pool for all. Code
 * that asks for {@link #sourcePool()} and {@link #relayPool(int)} works with both.
 */
public final class Budget {
    private final double[] pools;

    private Budget(double[] pools) {
        this.pools = pools;
    }

    /**
     * Returns a budget for each node, in watts. Any of them may be 0.
     *
     * @param relays [K]
     */
    public static Budget perNode(double source, double[] relays) {
        if (relays.length == 0) {
            throw new IllegalArgumentException("a per-node budget needs at least one relay");
        }
        double[] pools = new double[relays.length + 1];
        pools[0] = Numbers.requireNonNegative("the source's budget", source);
        System.arraycopy(Numbers.nonNegativeCopy("relay budget", relays, relays.length), 0, pools, 1, relays.length);
        return new Budget(pools);
    }

    /** Returns one budget, in watts, for the source and all relays together. */
    public static Budget total(double watts) {
        return new Budget(new double[] {Numbers.requireNonNegative("the total budget", watts)});
    }

    /** Returns whether all nodes share one pool. */
    public boolean isTotal() {
        return pools.length == 1;
    }

    /** Returns the number of pools: 1 or K + 1. */
    public int pools() {
        return pools.length;
    }

    /** Returns the size of a pool, in watts. */
    public double watts(int pool) {
        return pools[pool];
    }

    /** Returns the pool that the source draws from. */
    public int sourcePool() {
        return 0;
    }

    /** Returns the pool that a relay draws from. */
    public int relayPool(int relay) {
        return isTotal() ? 0 : relay + 1;
    }

    /** Returns the watts of the source's pool. Under a total budget, the relays draw on them too. */
    public double source() {
        return pools[sourcePool()];
    }

    /** Returns the watts of a relay's pool. Under a total budget, all other nodes draw on them too. */
    public double relay(int relay) {
        return pools[relayPool(relay)];
    }

    @Override
    public String toString() {
        return (isTotal() ? "total" : "per-node") + " budget " + Arrays.toString(pools) + " W";
    }
}
