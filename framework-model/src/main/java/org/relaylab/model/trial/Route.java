package org.relaylab.model.trial;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;

/** A path before it has powers. */
public record Route(Network network, int i, int j, int relay) {
    /** Returns a path over each relay, and over none, from each first-slot subcarrier. */
    public static List<Route> allOf(Network network) {
        List<Route> routes = new ArrayList<>();
        for (int relay = Allocation.NO_RELAY; relay < network.relays(); relay++) {
            for (int i = 0; i < network.subcarriers(); i++) {
                routes.add(new Route(network, i, (i + 1) % network.subcarriers(), relay));
            }
        }
        return routes;
    }

    /** Returns whether it has no relay. */
    public boolean isDirect() {
        return relay == Allocation.NO_RELAY;
    }

    /** Returns it with these watts. */
    public RelayPath at(double sourcePower, double relayPower) {
        return RelayPath.of(network, i, j, relay, sourcePower, relayPower);
    }

    /** Returns it at a point: its two powers, and then these variables. */
    RelayPath at(List<ArrayColumn> variables, double[] point) {
        return at(0, 0).at(variables, point);
    }

    /** Returns what a priced form answers for it. */
    public Response response(PricedForm form, PathPrices prices) {
        return form.respond(network, i, j, relay, prices.source(), prices.relay());
    }

    @Override
    public String toString() {
        RelayPath path = at(0, 0);
        return "the path with " + (isDirect() ? "no relay and " : "") + "the gains sourceRelay "
                + path.sourceRelayGain() + ", relayDestination " + path.relayDestinationGain() + " and direct "
                + path.directGain();
    }
}
