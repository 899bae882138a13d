package org.relaylab.allocators.joint;

import org.relaylab.allocators.pricing.Path;

/**
 * A path at the dual's best prices.
 *
 * @param pool who pays for its relay
 * @param reducedCost the nats by which it is worse than its subcarrier's best path, net of column prices
 * @param sourceUsage the share of the source's pool that it asks for
 * @param relayUsage the share of its relay's pool
 * @param coupledUsage what it adds to the usage of each constraint after the pools
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Candidate(
        Path path, int pool, double reducedCost, double sourceUsage, double relayUsage, double[] coupledUsage) {
    int i() {
        return path.i();
    }

    int j() {
        return path.j();
    }

    /** Returns whether its relay sends nothing. */
    boolean isSilent() {
        return relayUsage == 0;
    }

    /** Compares two paths of one first-slot subcarrier. */
    boolean isSameAs(Candidate other) {
        return path.j() == other.path.j()
                && path.relay() == other.path.relay()
                && path.user() == other.path.user()
                && path.secondUser() == other.path.secondUser();
    }
}
