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
        if (!canRelay(b1, b3) || network.relayDestination(relay, j) <= b3 * relayPrice) {
            return Response.of(WaterFilling.profit(1 / b3), Math.max(0, 1 - 1 / b3) * perSourcePrice, 0);
        }
        UnitCost unit = relayed(b1, CostCurve.secondHop(network.relayDestination(relay, j), relayPrice), b3);
        double spending = Math.max(0, 1 - unit.cost());
        return Response.of(
                WaterFilling.profit(unit.cost()),
                spending * unit.sourceShare() * perSourcePrice,
                spending * unit.relayShare() / relayPrice);
    }

    /** What one unit of SNR costs, 1/G, and how the two hops share that. */
    private record UnitCost(double cost, double sourceShare, double relayShare) {}

    /** @param q 1/√b2 */
    private UnitCost relayed(double b1, double q, double b3) {
        CostCurve curve = curve(b1, b3);
        double root = curve.root(q);
        double rootCost = root + curve.linear() * q;
        // A hop's share of the spending is d ln(cost) / d ln(its price), by Shephard's lemma.
        double scale = 1 / (root * rootCost);
        return new UnitCost(
                rootCost * rootCost,
                Math.min(1, curve.constant() * scale),
                Math.max(0, (curve.quadratic() * q + curve.linear() * root) * q * scale));
    }

    @Override
    public final Spending cheapest(double snr, double b1, double b2, double b3) {
        if (!canRelay(b1, b3) || b2 <= b3) {
            return new Spending(snr / b3, 0);
        }
        UnitCost unit = relayed(b1, CostCurve.secondHop(b2, 1), b3);
        return new Spending(snr * unit.cost() * unit.sourceShare(), snr * unit.cost() * unit.relayShare());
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
