package org.relaylab.channels.protocols;

/**
 * What a unit of SNR costs over one first hop, as the second hop varies. With G the equivalent gain and q = 1/√b2,
 *
 * <pre>1/√G = √max(floor, base + bend·q²) + slope·q</pre>
 *
 * Where relaying does not pay, this is no less than the direct link's. It has no division and no branch, so the JIT
 * vectorises a loop over second hops.
 */
record CostCurve(double base, double bend, double floor, double slope) {
    /** Returns q for a second hop. It is finite even for a hop that is dead or left out. */
    static double secondHop(double gain, double price) {
        return Math.min(Math.sqrt(price / gain), 1e100);
    }

    double root(double q) {
        return Math.sqrt(Math.max(floor, base + bend * q * q));
    }

    /** Returns 1/√G. */
    double rootCost(double q) {
        return root(q) + slope * q;
    }

    /** Lowers each {@code least[j]} to the root cost at {@code q[j]}. */
    void lower(double[] q, double[] least) {
        for (int j = 0; j < least.length; j++) {
            least[j] = Math.min(least[j], rootCost(q[j]));
        }
    }
}
