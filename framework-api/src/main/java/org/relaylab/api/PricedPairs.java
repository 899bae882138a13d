package org.relaylab.api;

/** Every pair of subcarriers at one set of prices. It must agree with {@link PricedForm#respond}, up to rounding. */
public interface PricedPairs {
    /**
     * Fills in a row: for each second-slot subcarrier {@code j}, the profit of the pair ({@code i}, {@code j}) at its
     * {@linkplain #relay best relay}, in nats.
     *
     * @param profits [N], to be overwritten
     */
    void profits(int i, double[] profits);

    /**
     * Returns a relay that gives a pair its largest profit. It may be {@link Allocation#NO_RELAY} where no relay adds
     * any, and is never one that was left out.
     */
    int relay(int i, int j);
}
