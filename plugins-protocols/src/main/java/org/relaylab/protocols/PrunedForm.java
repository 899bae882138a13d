package org.relaylab.protocols;

import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.PricedPairs;

/** A priced form whose profits are slow to find, so that its pairs are {@link PrunedPairs}. */
interface PrunedForm extends PricedForm {
    /** Returns a protocol under which no SNR costs more. */
    ProportionalProtocol neverDearer();

    /** Returns the profit if each unit of SNR costs the same, as on the direct link. */
    double proportional(double cost);

    /** Returns the true profit with no relay. */
    default double direct(GainPairs gains, int i) {
        return proportional(1 / gains.b3(i));
    }

    /** Returns the true profit over a relay. It may be 0 where the direct link is better. */
    double relayed(GainPairs gains, int i, int j, int relay);

    @Override
    default PricedPairs pairs(Network network, double sourcePrice, double[] relayPrices) {
        return new PrunedPairs(neverDearer().pairs(network, sourcePrice, relayPrices), network, this);
    }

    @Override
    default PricedPairs pairs(Network network, double[] sourcePrices, double[][] relayPrices) {
        return new PrunedPairs(neverDearer().pairs(network, sourcePrices, relayPrices), network, this);
    }
}
