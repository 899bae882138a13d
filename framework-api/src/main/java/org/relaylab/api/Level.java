package org.relaylab.api;

import java.util.Optional;

/** One step of a rate that has steps, such as one modulation and coding scheme. */
public interface Level {
    /** Returns what a path carries at this level, in nats. */
    double rate();

    /**
     * Returns the cheapest powers at which a path reaches this level, or nothing if no powers do. The response's profit
     * is the level's rate less the price of the powers, or 0 if that is negative. The arguments are those of {@link
     * PricedForm#respond}.
     */
    Optional<Response> cheapest(Network network, int i, int j, int relay, double sourcePrice, double relayPrice);
}
