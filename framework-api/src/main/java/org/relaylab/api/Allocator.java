package org.relaylab.api;

/**
 * Chooses pairing, relays and powers all at once. To change only one of them, write a {@link Selection}, a
 * {@link Pairing} or a {@link PowerAllocation}, and let {@code composed} do the rest.
 */
public interface Allocator extends Component {
    /**
     * Returns an allocation within the problem's budget. Expect any network: one subcarrier, gains or budgets of 0,
     * ties, and a total budget. Power may be left unspent. What it throws fails this trial for this allocator alone.
     */
    Allocation allocate(Problem problem);

    /**
     * Looks back on its answers, when a worker has no more trials of a sweep point at hand. More may follow. It is for an
     * allocator that can tell only afterwards that its answers were wrong, as when a program has fallen out of step. The
     * host calls it on allocators inside options too, and does not time it. By default it does nothing.
     *
     * @param checkpoint throws when the time limit has passed
     * @throws IllegalStateException with the words "its stored trials are in doubt", to fail all trials of this point
     */
    default void confirm(Runnable checkpoint) {}
}
