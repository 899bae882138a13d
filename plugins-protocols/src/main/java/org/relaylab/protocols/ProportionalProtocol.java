package org.relaylab.protocols;

import java.util.Arrays;
import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Response;

/**
 * A protocol whose SNR is concave, and doubles when both powers do. At given prices a path is then one channel with an
 * equivalent gain G, the most SNR that one nat buys, and is water-filled. If G > 1:
 *
 * <pre>
 * spending = 1 − 1/G            p1 = spending·(source's share)/β_source
 * profit   = ln G − spending    p2 = spending·(relay's share)/β_relay
 * </pre>
 *
 * Otherwise it stays off. This one form stands for eq. (14) to (17), (19), (20) and (31) to (34) of the paper.
 */
abstract class ProportionalProtocol implements SnrCost, PricedForm {
    /** A gain per nat that counts as none, and whose inverse does not overflow. */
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
            double rootCost = root + curve.linear() * q;
            cost = rootCost * rootCost;
            double scale = 1 / (root * rootCost);
            sourceShare = curve.sourceShare(scale);
            relayShare = curve.relayShare(q, root, scale);
        } else {
            cost = 1 / b3;
        }
        double spending = Math.max(0, 1 - cost);
        return Response.of(
                WaterFilling.profit(cost), spending * sourceShare * perSourcePrice, spending * relayShare / relayPrice);
    }

    @Override
    public final Spending cheapest(double snr, double b1, double b2, double b3) {
        if (!canRelay(b1, b3) || b2 <= b3) {
            return new Spending(snr / b3, 0);
        }
        CostCurve curve = curve(b1, b3);
        double q = CostCurve.secondHop(b2, 1);
        double root = curve.root(q);
        double rootCost = curve.rootCost(q);
        double spending = snr * rootCost * rootCost;
        double scale = 1 / (root * rootCost);
        return new Spending(spending * curve.sourceShare(scale), spending * curve.relayShare(q, root, scale));
    }

    @Override
    public final ProportionalProtocol neverDearer() {
        return this;
    }

    @Override
    public final GainPairs pairs(Network network, double sourcePrice, double[] relayPrices) {
        double[] sourcePrices = new double[network.subcarriers()];
        double[][] bySubcarrier = new double[relayPrices.length][sourcePrices.length];
        Arrays.fill(sourcePrices, sourcePrice);
        for (int k = 0; k < relayPrices.length; k++) {
            Arrays.fill(bySubcarrier[k], relayPrices[k]);
        }
        return pairs(network, sourcePrices, bySubcarrier);
    }

    @Override
    public final GainPairs pairs(Network network, double[] sourcePrices, double[][] relayPrices) {
        return new GainPairs(this, network, sourcePrices, relayPrices);
    }
}
