package org.relaylab.protocols;

import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Logarithm;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Response;

/**
 * Solves problem (14) of the paper for the exact SNR of eq. (1), which the paper does not do. That rate is not concave: as
 * prices fall, a weak path jumps from silent to relayed. So the direct link's best is compared with the relayed best.
 */
final class ExactPricing implements PrunedForm {
    /** A guard only: a few steps are usual. */
    private static final int MOST_STEPS = 100;

    /** The steps converge quadratically and the profit is flat at the root, so its error is far smaller than this. */
    private static final double LAST_STEP = 1e-5;

    private final HighSnrAmplifyAndForward highSnr = new HighSnrAmplifyAndForward();

    /** What a path earns, and the nats that it spends on each hop. */
    record Optimum(double profit, double source, double relay) {
        static final Optimum NONE = new Optimum(0, 0, 0);
    }

    @Override
    public Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
        double b3 = network.direct(i) / sourcePrice;
        Optimum best = new Optimum(WaterFilling.profit(1 / b3), Math.max(0, 1 - 1 / b3), 0);
        if (relay != Allocation.NO_RELAY) {
            Optimum relayed = bothHops(
                    network.sourceRelay(relay, i) / sourcePrice, network.relayDestination(relay, j) / relayPrice, b3);
            best = relayed.profit() > best.profit() ? relayed : best;
        }
        return Response.of(best.profit(), best.source() / sourcePrice, best.relay() / relayPrice);
    }

    /**
     * Returns the local maximum at which both hops send, if there is one.
     *
     * <p>With x = (1 + v)/u and a = b1 + b3, the stationary points solve the quartic
     *
     * <pre>a·x² + 2·b3·x + b3 − b2 = c / (y − 1),   y = b2·(a·x + b3) / ((b1·x + b2)·(1 + x))</pre>
     *
     * where c = b2 − b3 + b2·b3/b1. The left side is 0 at the high-SNR optimum, and the maximum is the first root above
     * that. The right side is convex, so putting its tangent in its place steps towards that root and never past it.
     */
    static Optimum bothHops(double b1, double b2, double b3) {
        double excess = b2 - b3;
        double a = b1 + b3;
        if (excess <= 0 || b1 <= 0 || a <= 1) {
            return Optimum.NONE;
        }
        double directShare = b3 / b1;
        double c = excess + b2 * directShare;
        double x = excess / (b3 + Math.sqrt(b3 * b3 + a * excess));
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            // y − 1 = surplus / denominator
            double denominator = (b1 * x + b2) * (1 + x);
            double surplus = b2 * (a * x + b3) - denominator;
            if (surplus <= 0 || b3 * x >= excess) {
                return Optimum.NONE;
            }
            double left = (a * x + 2 * b3) * x - excess;
            double perSurplus = 1 / surplus;
            double residual = c * denominator * perSurplus - left;
            double rightSlope = c * perSurplus * b2 * perSurplus * b1 * left;
            // Left side = tangent of the right side, where a·step² + slope·step = residual.
            double slope = 2 * (a * x + b3) - rightSlope;
            double root = Math.sqrt(Math.max(0, slope * slope + 4 * a * residual));
            double step = slope > 0 ? 2 * residual / (root + slope) : (root - slope) / (2 * a);
            x += step;
            if (!(step > LAST_STEP * x)) {
                break;
            }
        }
        // The SNRs u and v at this root, with t = v / (1 + u + v).
        double perSecond = 1 / (b1 * x + b2);
        double t = (excess - b3 * x) * perSecond;
        double u = (b2 * (a * x + b3) * perSecond - 1 - x) / ((1 + x) * (t + directShare));
        double v = t * u * (1 + x);
        if (!(u > 0 && v > 0)) {
            return Optimum.NONE;
        }
        double snr = u * (directShare + t);
        double rate = Logarithm.ofOnePlus(snr);
        return new Optimum(rate - u / b1 - v / b2, u / b1, v / b2);
    }

    /** Returns what a path earns with both hops sending, or 0 if it has no such maximum. */
    @Override
    public double relayed(GainPairs gains, int i, int j, int relay) {
        return bothHops(gains.b1(relay, i), gains.b2(relay, j), gains.b3(i)).profit();
    }

    @Override
    public PricedForm within(Budget budget) {
        return new CappedPricing(budget);
    }

    @Override
    public ProportionalProtocol neverDearer() {
        return highSnr;
    }

    @Override
    public double proportional(double cost) {
        return WaterFilling.profit(cost);
    }

    @Override
    public Optional<PricedForm> concaveApproximation() {
        return Optional.of(highSnr);
    }
}
