package org.relaylab.model.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;

/** Searches a protocol's own rate for more profit than its priced form admits. Bounds from such a form are false. */
public final class ProfitSearch {
    private static final double TOLERANCE = 1e-6;

    /** The grid starts this many nats' worth of power up, which is past any profit, and halves from there. */
    private static final double MOST_SPENT = 64;

    private static final int HALVINGS = 14;

    /** A spot check tries so many paths of a network. */
    private static final int ROUTES = 12;

    private final Protocol protocol;

    /** Prepares to search this protocol's rate. */
    public ProfitSearch(Protocol protocol) {
        this.protocol = protocol;
    }

    /** Tries the protocol's priced forms on a few paths of a network, and describes the first profit that is too low. */
    public Optional<String> spotCheck(Network network, Budget budget) {
        List<PricedForm> forms = Stream.concat(protocol.pricedForm().stream(), protocol.exactPricedForm().stream())
                .toList();
        for (Route route : someRoutes(network)) {
            for (PathPrices prices : likelyPrices(route, budget)) {
                for (PricedForm form : forms) {
                    Response response = route.response(form, prices);
                    Optional<String> why = refute(response, route, prices);
                    if (why.isPresent()) {
                        return Optional.of("its priced form gives " + response + " to " + route + ", " + prices + ". "
                                + why.get());
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The paths take the users and the relays in turn, and are spread over the band. */
    private static List<Route> someRoutes(Network network) {
        int n = network.subcarriers();
        return IntStream.range(0, ROUTES)
                .mapToObj(turn -> new Route(
                        network.user(turn % network.users()),
                        turn * n / ROUTES,
                        (turn * n / ROUTES + turn) % n,
                        Allocation.NO_RELAY + turn % (network.relays() + 1)))
                .toList();
    }

    /** Returns the price at which water-filling gives a path its share of the source's watts, and some lower ones. */
    private static List<PathPrices> likelyPrices(Route route, Budget budget) {
        RelayPath path = route.at(0, 0);
        double gain = Math.max(path.directGain(), Math.min(path.sourceRelayGain(), path.relayDestinationGain()));
        double price = 1 / (budget.source() / route.network().subcarriers() + 1 / gain);
        return price > 0 && Double.isFinite(price)
                ? List.of(
                        new PathPrices(price, price),
                        new PathPrices(price, price / 10),
                        new PathPrices(price / 10, price),
                        new PathPrices(price / 100, price / 100))
                : List.of();
    }

    /** Says which powers earn more than a response's profit, if the search finds any. */
    public Optional<String> refute(Response response, Route route, PathPrices prices) {
        Response found = search(route, prices);
        return isAbove(found.profit(), response.profit())
                ? Optional.of("A search of the protocol's own rate finds " + found
                        + ". The profit may never be under the true one, or bounds are false")
                : Optional.empty();
    }

    /** Takes the best point of a coarse grid, since the rate need not be concave, and climbs on in ever finer steps. */
    private Response search(Route route, PathPrices prices) {
        Response best = Response.of(0, 0, 0);
        for (int a = 0; a <= HALVINGS; a++) {
            for (int b = 0; b <= HALVINGS; b++) {
                double relayPower = b == HALVINGS ? 0 : Math.scalb(MOST_SPENT, -b) / prices.relay();
                best = better(best, route, prices, Math.scalb(MOST_SPENT, -a) / prices.source(), relayPower);
            }
        }
        for (double step = 2; step > 1 + 1e-4; step = StrictMath.pow(step, 0.8)) {
            for (int way = 0; way < 9; way++) {
                int sourceSteps = way / 3 - 1;
                int relaySteps = way % 3 - 1;
                best = better(
                        best,
                        route,
                        prices,
                        best.sourcePower() * StrictMath.pow(step, sourceSteps),
                        best.relayPower() * StrictMath.pow(step, relaySteps));
            }
        }
        return best;
    }

    private Response better(Response best, Route route, PathPrices prices, double sourcePower, double relayPower) {
        double forwarded = route.isDirect() ? 0 : relayPower;
        double profit = protocol.rate(route.at(sourcePower, forwarded)) - prices.of(sourcePower, forwarded);
        return profit > best.profit() ? Response.of(profit, sourcePower, forwarded) : best;
    }

    /** Returns whether a profit is above another by more than rounding. With a NaN it is, so that NaN never passes. */
    public static boolean isAbove(double profit, double other) {
        return !(profit <= other + TOLERANCE * (1 + Math.abs(other)));
    }
}
