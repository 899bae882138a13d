package org.relaylab.search;

import org.relaylab.api.Payer;

/** What a watt of each node costs on one path, in nats. Each price is above 0, and an infinite one forbids that node to send. */
public record Tariff(double source, double relay, double destination) {
    /**
     * The price that a form is given for watts that a relay may not spend. Leaving that relay out would be wrong, since
     * it may forward without them. No finite price gives too low a profit, so bounds hold.
     */
    public static final double PROHIBITIVE = 1e100;

    public double of(Payer payer) {
        return switch (payer) {
            case SOURCE -> source;
            case RELAY -> relay;
            case DESTINATION -> destination;
        };
    }

    /** Returns this tariff with one node's price times a factor. */
    public Tariff times(Payer payer, double factor) {
        return new Tariff(
                payer == Payer.SOURCE ? factor * source : source,
                payer == Payer.RELAY ? factor * relay : relay,
                payer == Payer.DESTINATION ? factor * destination : destination);
    }

    /** Returns the prices for a rate that has this weight. */
    public Tariff over(double weight) {
        return new Tariff(source / weight, relay / weight, destination / weight);
    }
}
