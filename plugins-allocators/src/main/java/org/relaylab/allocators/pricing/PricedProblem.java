package org.relaylab.allocators.pricing;

import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;

/**
 * A problem with a priced form. Prices are held one a pool, and a pool with no watts is never priced: a path over its
 * relay counts as a direct one.
 */
public final class PricedProblem {
    /** The least that a pool's price times its watts may be, in nats. It stands in for 0, where demand has no end. */
    public static final double LEAST_MULTIPLIER = 1e-80;

    /** A gain in nats that is under the rounding of any rate. */
    public static final double NEGLIGIBLE = 1e-18;

    /** Up to this error of a simpler rate, exact prices gain under a tenth of it, and take several times as long. */
    private static final double LARGEST_ERROR = 0.02;

    /** With few paths, one wrong choice can cost all of the error. */
    private static final double LARGEST_ERROR_IF_SMALL = 1e-3;

    private static final int FEW_PATHS = 4096;

    private static final String NO_PRICED_FORM = "needs to know how a path responds to prices on power, but the"
            + " protocol gives only its SNR. Implement Protocol.pricedForm(), or use equal-power, or 'power: equal' in"
            + " composed or symbol-based";

    private final Problem problem;
    private final Network network;
    private final Budget budget;
    private final PricedForm form;

    private PricedProblem(Problem problem, PricedForm form) {
        this.problem = problem;
        this.network = problem.network();
        this.budget = problem.budget();
        this.form = form;
    }

    /** Returns a problem with its protocol's priced form. */
    public static PricedProblem of(Problem problem) {
        return new PricedProblem(problem, requireForm(problem.protocol(), "this solver"));
    }

    /** Returns a protocol's priced form, or refuses in the name of whoever needs it. */
    public static PricedForm requireForm(Protocol protocol, String who) {
        return protocol.pricedForm().orElseThrow(() -> new IllegalArgumentException(who + " " + NO_PRICED_FORM));
    }

    /** Returns the same problem, priced otherwise. */
    public PricedProblem with(PricedForm other) {
        return new PricedProblem(problem, other);
    }

    /** Returns the same problem priced by the protocol's own rate, if that is on offer and not yet in use. */
    public Optional<PricedProblem> exact() {
        return problem.protocol()
                .exactPricedForm()
                .filter(exact -> !exact.equals(form))
                .map(this::with);
    }

    /** Returns the exact problem, if there is one and the priced form overstates a rate by too large a share. */
    public Optional<PricedProblem> exactIfNeeded(double approximationError) {
        return approximationError > (isSmall() ? LARGEST_ERROR_IF_SMALL : LARGEST_ERROR) ? exact() : Optional.empty();
    }

    /** Returns whether there are so few paths that a thorough search costs little. */
    public boolean isSmall() {
        return (long) network.subcarriers() * network.subcarriers() * network.relays() <= FEW_PATHS;
    }

    public Problem problem() {
        return problem;
    }

    public Network network() {
        return network;
    }

    public Budget budget() {
        return budget;
    }

    public PricedForm form() {
        return form;
    }

    public int subcarriers() {
        return network.subcarriers();
    }

    /** Returns whether this is a relay, and has power to spend. */
    public boolean canSend(int relay) {
        return relay != Allocation.NO_RELAY && budget.relay(relay) > 0;
    }

    /** Returns the pool that pays for a path's second slot; the source's, if nothing can be sent in it. */
    public int pool(int relay) {
        return canSend(relay) ? budget.relayPool(relay) : budget.sourcePool();
    }

    /** Returns a path's response. */
    public Response respond(int i, int j, int relay, double sourcePrice, double relayPrice) {
        return form.respond(network, i, j, canSend(relay) ? relay : Allocation.NO_RELAY, sourcePrice, relayPrice);
    }

    /** Returns a path's response to the pools' prices. */
    public Response respond(int i, int j, int relay, double[] prices) {
        return respond(i, j, relay, prices[budget.sourcePool()], prices[pool(relay)]);
    }

    /** Returns every pair's best response to the pools' prices. */
    public PricedPairs pairs(double[] prices) {
        double[] relayPrices = new double[network.relays()];
        for (int k = 0; k < relayPrices.length; k++) {
            relayPrices[k] = canSend(k) ? prices[budget.relayPool(k)] : Double.POSITIVE_INFINITY;
        }
        return form.pairs(network, prices[budget.sourcePool()], relayPrices);
    }

    /** Returns the nats that the host would score for a path of an assignment at these powers. */
    public double rate(Paths paths, int i, double sourcePower, double relayPower) {
        return problem.protocol()
                .rate(RelayPath.of(network, i, paths.pairing(i), paths.relay(i), sourcePower, relayPower));
    }

    /** Converts nats over all paths to bit/s/Hz. */
    public double spectralEfficiency(double nats) {
        return nats / (2 * subcarriers() * Math.log(2));
    }
}
