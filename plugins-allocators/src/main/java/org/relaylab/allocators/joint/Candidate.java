package org.relaylab.allocators.joint;

/**
 * A path at the dual's best prices.
 *
 * @param pool who pays for its second slot
 * @param reducedCost the nats by which it is worse than its subcarrier's best path, net of column prices
 * @param sourceUsage the share of the source's pool that it asks for
 * @param relayUsage the share of its second slot's pool
 */
record Candidate(int i, int j, int relay, int pool, double reducedCost, double sourceUsage, double relayUsage) {
    /** Returns whether its relay sends nothing. */
    boolean isSilent() {
        return relayUsage == 0;
    }

    /** Compares two paths of one first-slot subcarrier. */
    boolean isSameAs(Candidate other) {
        return j == other.j && relay == other.relay;
    }
}
