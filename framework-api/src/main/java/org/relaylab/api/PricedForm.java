package org.relaylab.api;

/** A path's best profit, its rate less the price of its powers. */
public interface PricedForm {
    /** Returns the path at the powers that give the most profit. Prices are in nats per watt, and above 0. */
    RelayPath respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice);
}
