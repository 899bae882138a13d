package org.relaylab.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The power that may be spent, as pools of watts that the nodes draw from.
 *
 * <p>Per-node budgets are K + 1 pools: the source's, then one for each relay. A total budget is one pool for all. Code
 * that asks for {@link #sourcePool()} and {@link #relayPool(int)} works with both. Under a protocol whose destination sends,
 * per-node budgets have one more pool for that, which comes last.
 */
public final class Budget {
    /** The pool of a node that has no budget. */
    public static final int NO_POOL = -1;

    private final double[] pools;
    private final int destinationPool;
    /** The watts of a destination that gets its pool only if it sends, or NaN. */
    private final double spare;

    private Budget(double[] pools, int destinationPool) {
        this(pools, destinationPool, Double.NaN);
    }

    private Budget(double[] pools, int destinationPool, double spare) {
        this.spare = spare;
        this.pools = pools;
        this.destinationPool = destinationPool;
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
        return new Budget(pools, NO_POOL);
    }

    /** Returns one budget, in watts, for the source and all relays together. */
    public static Budget total(double watts) {
        return new Budget(new double[] {Numbers.requireNonNegative("the total budget", watts)}, 0);
    }

    /** Returns these per-node budgets with one for the destination, in watts. */
    public Budget withDestination(double watts) {
        if (isTotal()) {
            throw new IllegalStateException("a total budget covers the destination already");
        }
        int pool = relays() + 1;
        double[] more = Arrays.copyOf(pools, pool + 1);
        more[pool] = Numbers.requireNonNegative("the destination's budget", watts);
        return new Budget(more, pool);
    }

    /** Returns this budget with watts for a destination that has none. They become a pool only {@link #under} a protocol that needs one. */
    public Budget orDestination(double watts) {
        return destinationPool == NO_POOL
                ? new Budget(pools, NO_POOL, Numbers.requireNonNegative("the destination's budget", watts))
                : this;
    }

    /**
     * Returns this budget as a protocol's problems have it: with a pool for the destination exactly if that sends.
     *
     * @throws IllegalArgumentException if it sends, and has no watts
     */
    public Budget under(Protocol protocol) {
        List<ArrayColumn> variables = protocol.variables();
        if (variables.isEmpty()
                || variables.stream().noneMatch(each -> each.payer().equals(Optional.of(Payer.DESTINATION)))) {
            return destinationPool > 0 ? new Budget(Arrays.copyOf(pools, destinationPool), NO_POOL) : this;
        }
        if (destinationPool == NO_POOL && Double.isNaN(spare)) {
            throw new IllegalArgumentException(
                    "the destination sends, but has no budget. Give `power` a `destination`, as in"
                            + " {source: 10 dBm, relays: 10 dBm, destination: 10 dBm}, or use perNode or total");
        }
        return destinationPool == NO_POOL ? withDestination(spare) : this;
    }

    /** Returns the number of relays that have a pool of their own: K, or 0 under a total budget. */
    public int relays() {
        return pools.length - (destinationPool > 0 ? 2 : 1);
    }

    /** Returns this budget with a pool that is no larger than so many watts. It is the same one if that holds already. */
    public Budget atMost(int pool, double watts) {
        if (pools[pool] <= watts) {
            return this;
        }
        double[] smaller = pools.clone();
        smaller[pool] = Numbers.requireNonNegative("a budget", watts);
        return new Budget(smaller, destinationPool, spare);
    }

    /** Returns whether all nodes share one pool. */
    public boolean isTotal() {
        return pools.length == 1;
    }

    /** Returns the number of pools: 1, K + 1, or K + 2 with the destination's. */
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

    /** Returns the pool that the destination draws from, or {@link #NO_POOL}. */
    public int destinationPool() {
        return destinationPool;
    }

    /**
     * Returns the pool that pays for a power of a path, or {@link #NO_POOL} where that power must be 0.
     *
     * @param relay the path's relay, or {@link Allocation#NO_RELAY}
     */
    public int pool(Payer payer, int relay) {
        return switch (payer) {
            case SOURCE -> sourcePool();
            case RELAY -> relay == Allocation.NO_RELAY ? NO_POOL : relayPool(relay);
            case DESTINATION -> destinationPool;
        };
    }

    /** Returns the watts that the destination may spend if it sends, or 0 if it has no budget. */
    public double destination() {
        return destinationPool != NO_POOL ? pools[destinationPool] : Double.isNaN(spare) ? 0 : spare;
    }

    /** Returns the watts of the source's pool. Under a total budget, the relays draw on them too. */
    public double source() {
        return pools[sourcePool()];
    }

    /** Returns the watts of a relay's pool. Under a total budget, all other nodes draw on them too. */
    public double relay(int relay) {
        return pools[relayPool(relay)];
    }

    /** Two budgets are equal if their pools are. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Budget budget
                && destinationPool == budget.destinationPool
                && Arrays.equals(pools, budget.pools);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(pools);
    }

    @Override
    public String toString() {
        return (isTotal() ? "total" : "per-node") + " budget " + Arrays.toString(pools) + " W";
    }
}
