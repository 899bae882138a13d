package org.relaylab.allocators.power;

/** What some paths would do at one price of a pool. It is filled in place, since a search makes many. */
final class PoolEvaluation {
    final double[] powers;
    double price;
    /** What the powers draw from the pool. */
    double watts;
    /** The nats that the powers reach. */
    double rate;
    /** The dual at this price: nats that no powers within the budget pass. */
    double upperBound;

    PoolEvaluation(int capacity) {
        powers = new double[capacity];
    }
}
