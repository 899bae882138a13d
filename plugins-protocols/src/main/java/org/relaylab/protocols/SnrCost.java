package org.relaylab.protocols;

import org.relaylab.api.Protocol;

/** A protocol that knows the cheapest way to reach a given SNR. That is what a rate with steps is priced by. */
interface SnrCost extends Protocol {
    /**
     * Returns the least spending that reaches an SNR, over a relay or without. The b are the gains over their prices. The
     * spending for each unit of SNR must not rise with the SNR.
     */
    Spending cheapest(double snr, double b1, double b2, double b3);

    /** Returns a protocol under which no SNR costs more than under this one. */
    ProportionalProtocol neverDearer();
}
