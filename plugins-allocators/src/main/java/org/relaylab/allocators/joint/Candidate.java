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
 * @param coupled what it adds to the constraints after the pools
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
        Term[] coupled) {
    /**
     * What a path adds to one constraint.
     *
     * @param give for a constraint on a rate, the nats that the path adds when its user's weight grows e-fold
     */
    record Term(int constraint, double usage, double give) {}

    /** Keeps the path's subcarriers at hand, since the search for cycles reads little else. */
    Candidate(
            Path path,
            int pool,
            double reducedCost,
            double sourceUsage,
            double relayUsage,
            boolean isSilent,
            Term[] coupled) {
        this(path, path.i(), path.j(), pool, reducedCost, sourceUsage, relayUsage, isSilent, coupled);
    }

    boolean isSameAs(Candidate other) {
        return j == other.j && path.equals(other.path);
    }
}
