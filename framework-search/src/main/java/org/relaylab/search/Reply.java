package org.relaylab.search;

/**
 * A transmission's answer to a {@link Tariff}.
 *
 * @param profit its nats less the cost. That is negative only where a {@link PowerRange} forces it to send.
 * @param variables the protocol's shares and further powers, which must not be changed
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Reply(double profit, double cost, double sourcePower, double relayPower, double[] variables) {
    /** The variables of a protocol that has none, or that leaves them to the host. */
    public static final double[] NO_VARIABLES = {};

    public double rate() {
        return profit + cost;
    }

    /** Returns one of its {@link Coordinates}. */
    public double get(int d) {
        return d == 0 ? sourcePower : d == 1 ? relayPower : variables[d - Coordinates.POWERS];
    }
}
