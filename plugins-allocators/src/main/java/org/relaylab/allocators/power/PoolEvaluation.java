package org.relaylab.allocators.power;

/**
 * The most profitable powers of some paths at one price of a pool. It is filled in place, since a search makes many.
 */
final class PoolEvaluation {
    /** Watts, in an order that the {@link PriceBracket.Demand} chooses. */
    final double[] powers;
    /** Nats per watt. */
    double price;
    /** What the powers draw from the pool. */
    double watts;
    /** The nats that the powers reach. */
    double rate;
    /** The dual at this price, rate + price·(budget − watts): no powers within the budget reach more nats. */
    double upperBound;

    PoolEvaluation(int capacity) {
        powers = new double[capacity];
    }
}
