package org.relaylab.api;

/** A path's answer to prices: its most profitable powers, and their profit. */
public final class Response {
    private final double profit;
    private final double sourcePower;
    private final double relayPower;

    private Response(double profit, double sourcePower, double relayPower) {
        this.profit = profit;
        this.sourcePower = sourcePower;
        this.relayPower = relayPower;
    }

    /**
     * Returns a response. Each number must be finite and not negative; a path that stays off has three zeros.
     *
     * @param profit the rate at these powers less their price, in nats
     * @param sourcePower watts in slot 1
     * @param relayPower watts in slot 2
     */
    public static Response of(double profit, double sourcePower, double relayPower) {
        Numbers.requireNonNegative("a path's profit", profit);
        Numbers.requireNonNegative("a path's source power", sourcePower);
        Numbers.requireNonNegative("a path's relay power", relayPower);
        return new Response(profit, sourcePower, relayPower);
    }

    /** Returns the rate less the price of the powers, in nats. */
    public double profit() {
        return profit;
    }

    /** Returns the source's watts in slot 1. */
    public double sourcePower() {
        return sourcePower;
    }

    /** Returns the relay's watts in slot 2. */
    public double relayPower() {
        return relayPower;
    }

    @Override
    public String toString() {
        return "Response[profit=" + profit + ", sourcePower=" + sourcePower + ", relayPower=" + relayPower + "]";
    }
}
