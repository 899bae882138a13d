package org.relaylab.allocators.joint;

import org.relaylab.allocators.pricing.Path;

/**
 * A path at the dual's best prices.
 *
 * @param pool who pays for its relay
 * @param reducedCost the nats by which it is worse than its subcarrier's best path, net of column prices
 * @param sourceUsage the share of the source's pool that it asks for
 * @param relayUsage the share of its relay's pool
 * @param isSilent whether its relay takes no part
 * @param coupledUsage what it adds to the usage of each constraint after the pools
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Candidate(
        Path path,
        int i,
        int j,
        int pool,
        double reducedCost,
        double sourceUsage,
        double relayUsage,
        boolean isSilent,
        double[] coupledUsage) {
    /** Keeps the path's subcarriers at hand, since the search for cycles reads little else. */
    Candidate(
            Path path,
            int pool,
            double reducedCost,
            double sourceUsage,
            double relayUsage,
            boolean isSilent,
            double[] coupledUsage) {
        this(path, path.i(), path.j(), pool, reducedCost, sourceUsage, relayUsage, isSilent, coupledUsage);
    }

    boolean isSameAs(Candidate other) {
        return j == other.j && path.equals(other.path);
    }
}
