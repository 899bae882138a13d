package org.relaylab.protocols;

/**
 * What a unit of SNR costs over one first hop, as the second hop varies. With G the equivalent gain and q = 1/√b2,
 *
 * <pre>1/√G = √max(least, constant + quadratic·q²) + linear·q</pre>
 *
 * Where relaying does not pay, this is no less than the direct link's. It has no division and no branch, so the JIT
 * vectorises a loop over second hops.
 */
record CostCurve(double constant, double quadratic, double least, double linear) {
    /** Stands for an infinite q. Its square does not overflow, and 0 times it is 0 and not NaN. */
    static final double LARGEST_Q = 1e100;

    /** Returns q for a second hop. It is finite even for a hop that is dead or left out. */
    static double secondHop(double gain, double price) {
        return Math.min(Math.sqrt(price / gain), LARGEST_Q);
    }

    /** Returns the first term of 1/√G. */
    double root(double q) {
        return Math.sqrt(Math.max(least, constant + quadratic * q * q));
    }

    /** Returns 1/√G. */
    double rootCost(double q) {
        return root(q) + linear * q;
    }

    /**
     * Returns the source's share of a path's spending. A hop's share is d ln(cost) / d ln(its price), by Shephard's lemma. The
     * paper's ratio of powers c is (source's share / β_source) / (relay's share / β_relay).
     *
     * @param scale 1 / (root·rootCost)
     */
    double sourceShare(double scale) {
        return Math.min(1, constant * scale);
    }

    /** Returns the relay's share, which keeps its digits where it is tiny. */
    double relayShare(double q, double root, double scale) {
        return Math.max(0, (quadratic * q + linear * root) * q * scale);
    }

    /** Lowers each {@code rootCosts[j]} to the root cost at {@code q[j]}. */
    void lower(double[] q, double[] rootCosts) {
        for (int j = 0; j < rootCosts.length; j++) {
            rootCosts[j] = Math.min(rootCosts[j], rootCost(q[j]));
        }
    }
}
