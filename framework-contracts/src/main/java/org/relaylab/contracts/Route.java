package org.relaylab.contracts;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.RelayPath;

/** A path before it has powers. */
record Route(Network network, int i, int j, int relay) {
    /** Returns a path over each relay, and over none, from each first-slot subcarrier. */
    static List<Route> allOf(Network network) {
        List<Route> routes = new ArrayList<>();
        for (int relay = Allocation.NO_RELAY; relay < network.relays(); relay++) {
            for (int i = 0; i < network.subcarriers(); i++) {
                routes.add(new Route(network, i, (i + 1) % network.subcarriers(), relay));
            }
        }
        return routes;
    }

    boolean isDirect() {
        return relay == Allocation.NO_RELAY;
    }

    RelayPath at(double sourcePower, double relayPower) {
        return RelayPath.of(network, i, j, relay, sourcePower, relayPower);
    }

    @Override
    public String toString() {
        RelayPath path = at(0, 0);
        return "the path with " + (isDirect() ? "no relay and " : "") + "the gains sourceRelay "
                + path.sourceRelayGain() + ", relayDestination " + path.relayDestinationGain() + " and direct "
                + path.directGain();
    }
}
