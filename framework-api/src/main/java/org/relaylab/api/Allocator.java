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
}
