package org.relaylab.protocols;

import org.relaylab.api.Logarithm;

/**
 * The profit of one channel on which a unit of SNR costs c: −ln c − (1 − c), or 0 if c ≥ 1.
 * This is eq. (19) of the paper for c = 1/b3, and eq. (20) for c = 1/G. Every step of a price search needs N² of these.
 */
final class WaterFilling {
    private WaterFilling() {}

    static double profit(double cost) {
        return cost >= 1 ? 0 : Logarithm.underTangent(cost);
    }
}
