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
    /** A gain per unit of money that counts as none, and whose inverse does not overflow. */
    static final double TINY = 1e-150;

    /** Returns whether relaying pays for a second hop with b2 > b3. */
    abstract boolean canRelay(double b1, double b3);

    /** Returns the cost of SNR over a first hop that can relay. */
    abstract CostCurve curve(double b1, double b3);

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
        double perSourcePrice = 1 / sourcePrice;
        double b1 = relay == Allocation.NO_RELAY ? 0 : network.sourceRelay(relay, i) * perSourcePrice;
        double b3 = network.direct(i) * perSourcePrice;
        double cost;
        double sourceShare = 1;
        double relayShare = 0;
        if (canRelay(b1, b3) && network.relayDestination(relay, j) > b3 * relayPrice) {
            CostCurve curve = curve(b1, b3);
            double q = CostCurve.secondHop(network.relayDestination(relay, j), relayPrice);
            double root = curve.root(q);
            double rootCost = root + curve.slope() * q;
            cost = rootCost * rootCost;
            // A hop's share of the money is the elasticity of the cost in its price.
            double scale = 1 / (root * rootCost);
            sourceShare = Math.min(1, curve.base() * scale);
            relayShare = Math.max(0, (curve.bend() * q + curve.slope() * root) * q * scale);
        } else {
            cost = 1 / b3;
        }
        double money = Math.max(0, 1 - cost);
        return Response.of(
                WaterFilling.profit(cost), money * sourceShare * perSourcePrice, money * relayShare / relayPrice);
    }

    @Override
    public final GainPairs pairs(Network network, double sourcePrice, double[] relayPrices) {
        return new GainPairs(this, network, sourcePrice, relayPrices);
    }
}
