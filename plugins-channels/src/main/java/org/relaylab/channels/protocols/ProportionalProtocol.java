package org.relaylab.channels.protocols;

import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Protocol;
import org.relaylab.api.Response;

/**
 * A protocol whose SNR is concave, and doubles when both powers do. At given prices a path is then one channel with an
 * equivalent gain G, the most SNR that a unit of money buys, and is water-filled: it spends 1 − 1/G if G > 1.
 */
abstract class ProportionalProtocol implements Protocol, PricedForm {
    /** Keeps 0/0 out of formulas that have no branch. */
    static final double TINY = 1e-150;

    /** Returns G, which is b3 where relaying does not pay. It has no branch, so that loops over it are vectorised. */
    abstract double gain(double b1, double b2, double b3);

    /** Returns the relay's money over the source's, at the split that gives G. */
    abstract double split(double b1, double b2, double b3);

    /** Raises each {@code best[j]} to the gain at {@code b2[j]}. Each protocol has its own loop, for the JIT to inline. */
    abstract void raise(double b1, double[] b2, double b3, double[] best);

    /** Returns the profit of a path with an equivalent gain. */
    static double profit(double gain) {
        return gain <= 1 ? 0 : Math.max(0, Math.log(gain) - (gain - 1) / gain);
    }

    @Override
    public final Optional<PricedForm> pricedForm() {
        return Optional.of(this);
    }

    @Override
    public final boolean isConcave() {
        return true;
    }

    @Override
    public final Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
        boolean relayed = relay != Allocation.NO_RELAY;
        double b1 = relayed ? network.sourceRelay(relay, i) / sourcePrice : 0;
        double b2 = relayed ? network.relayDestination(relay, j) / relayPrice : 0;
        double b3 = network.direct(i) / sourcePrice;
        double gain = gain(b1, b2, b3);
        double split = split(b1, b2, b3);
        double sourceMoney = gain <= 1 ? 0 : (gain - 1) / (gain * (1 + split));
        return Response.of(profit(gain), sourceMoney / sourcePrice, sourceMoney * split / relayPrice);
    }

    @Override
    public final GainPairs pairs(Network network, double sourcePrice, double[] relayPrices) {
        return new GainPairs(this, network, sourcePrice, relayPrices);
    }
}
