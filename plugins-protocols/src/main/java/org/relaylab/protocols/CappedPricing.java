package org.relaylab.protocols;

import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Logarithm;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Response;

/**
 * {@link ExactPricing} for paths that may not spend more than whole budgets. At low SNR, eq. (1) grows with the product of
 * the powers. A path without a cap would then spend many budgets for a sliver of the time, which no allocation can, and the
 * dual would be far above the optimum.
 *
 * <p>The best powers are a local maximum inside the caps, or lie on an edge where a budget is spent. The rate is concave
 * along each such edge.
 */
final class CappedPricing implements PrunedForm {
    /** A guard only: a few steps are usual, and a few more for each decade between the hops. */
    private static final int MOST_STEPS = 500;

    /** The share of the rate that the search along an edge may leave to be gained. */
    private static final double TOLERANCE = 1e-13;

    private final HighSnrAmplifyAndForward highSnr = new HighSnrAmplifyAndForward();
    private final Budget budget;

    CappedPricing(Budget budget) {
        this.budget = budget;
    }

    /** A path's shares x and y of the source's and of the relay's budget, and its profit with them. */
    private record Shares(double profit, double x, double y) {
        Shares orBetter(Shares other) {
            return other.profit > profit ? other : this;
        }
    }

    /** A path's SNRs u, v and w at whole budgets, and the nats that those budgets cost. */
    private record Hops(double u, double v, double w, double sourceCost, double relayCost) {
        double snr(double x, double y) {
            return w * x + u * x * v * y / (1 + u * x + v * y);
        }

        Shares at(double x, double y) {
            return new Shares(Logarithm.ofOnePlus(snr(x, y)) - sourceCost * x - relayCost * y, x, y);
        }

        /**
         * Returns the best of the shares (x + t·dx, y + t·dy) for t from 0 to 1. It takes Newton's steps from t = 1 towards
         * a slope of 0, and bisects where a step leaves the bracket.
         */
        Shares bestAlong(double x, double y, double dx, double dy) {
            double du = u * dx;
            double dv = v * dy;
            double cost = sourceCost * dx + relayCost * dy;
            double low = 0;
            double high = 1;
            double t = 1;
            for (int step = 0; step < MOST_STEPS; step++) {
                double first = u * (x + t * dx);
                double second = v * (y + t * dy);
                double perSum = 1 / (1 + first + second);
                double snr = w * (x + t * dx) + first * second * perSum;
                double relayedSlope = (du * second * (1 + second) + dv * first * (1 + first)) * perSum * perSum;
                double snrSlope = w * dx + relayedSlope;
                double slope = snrSlope - cost * (1 + snr); // The profit's, times 1 + SNR.
                low = slope > 0 ? t : low;
                high = slope > 0 ? high : t;
                double next = t - slope / (2 * (du * dv - relayedSlope * (du + dv)) * perSum - cost * snrSlope);
                if (!(next > low && next < high)) {
                    next = step == 0 ? 0 : (low + high) / 2;
                }
                // By concavity, no more is left to gain than the slope times the bracket.
                if (Math.abs(slope) * (high - low) <= TOLERANCE * snr || next == t) {
                    break;
                }
                t = next;
            }
            return at(x + t * dx, y + t * dy);
        }
    }

    @Override
    public Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
        double source = budget.source();
        double b3 = network.direct(i) / sourcePrice;
        double sourceCost = sourcePrice * source;
        double w = network.direct(i) * source;
        double spending = Math.max(0, 1 - 1 / b3);
        Shares best = spending < sourceCost
                ? new Shares(WaterFilling.profit(1 / b3), spending / sourceCost, 0)
                : new Shares(Math.max(0, Logarithm.ofOnePlus(w) - sourceCost), 1, 0);
        double watts = relay == Allocation.NO_RELAY ? 0 : budget.relay(relay);
        if (watts > 0) {
            double a1 = network.sourceRelay(relay, i);
            double a2 = network.relayDestination(relay, j);
            Hops hops = new Hops(a1 * source, a2 * watts, w, sourceCost, relayPrice * watts);
            ExactPricing.Optimum free = ExactPricing.bothHops(a1 / sourcePrice, a2 / relayPrice, b3);
            Shares inside = new Shares(free.profit(), free.source() / sourceCost, free.relay() / hops.relayCost());
            boolean fits = budget.isTotal() ? inside.x() + inside.y() <= 1 : inside.x() <= 1 && inside.y() <= 1;
            best = fits ? best.orBetter(inside) : best;
            if (!fits || spending > sourceCost) {
                best = best.orBetter(
                        budget.isTotal()
                                ? hops.bestAlong(0, 1, 1, -1)
                                : hops.bestAlong(1, 0, 0, 1).orBetter(hops.bestAlong(0, 1, 1, 0)));
            }
        }
        return Response.of(best.profit(), best.x() * source, best.y() * watts);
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
    public double direct(GainPairs gains, int i) {
        return gains.respond(this, i, i, Allocation.NO_RELAY).profit();
    }

    @Override
    public double relayed(GainPairs gains, int i, int j, int relay) {
        return gains.respond(this, i, j, relay).profit();
    }

    @Override
    public Optional<PricedForm> concaveApproximation() {
        return Optional.of(highSnr);
    }
}
