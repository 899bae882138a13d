package org.relaylab.contracts;

import org.relaylab.api.Response;

/** What a path pays for power, in nats per watt. */
record PathPrices(double source, double relay) {
    double of(double sourcePower, double relayPower) {
        return source * sourcePower + relay * relayPower;
    }

    double of(Response response) {
        return of(response.sourcePower(), response.relayPower());
    }

    @Override
    public String toString() {
        return "at the prices " + source + " and " + relay;
    }
}
