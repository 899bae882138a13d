package org.relaylab.model.trial;

import org.relaylab.api.Response;

/** What a path pays for power, in nats per watt. */
public record PathPrices(double source, double relay) {
    /** Returns the price of these watts. */
    public double of(double sourcePower, double relayPower) {
        return source * sourcePower + relay * relayPower;
    }

    /** Returns the price of a response's watts. */
    public double of(Response response) {
        return of(response.sourcePower(), response.relayPower());
    }

    @Override
    public String toString() {
        return "at the prices " + source + " and " + relay;
    }
}
