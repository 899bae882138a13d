package org.relaylab.api;

import java.util.Arrays;

/** The coefficients of Σ w·R − μ·W: a weight w for each user's rate in bit/s/Hz, and a price μ on every watt. */
public final class Weights {
    private final double[] rates;
    private final double power;

    private Weights(double[] rates, double power) {
        this.rates = rates;
        this.power = power;
    }

    /**
     * Returns weights. Each must be finite and not negative.
     *
     * @param rates [U], which is copied
     */
    public static Weights of(double[] rates, double power) {
        return new Weights(
                Numbers.nonNegativeCopy("the weight of rates", rates, rates.length),
                Numbers.requireNonNegative("the price of power", power));
    }

    /** Returns U, the number of users. */
    public int users() {
        return rates.length;
    }

    /** Returns the weight w of a user's rate. */
    public double rate(int user) {
        return rates[user];
    }

    /** Returns the price μ of a watt. */
    public double power() {
        return power;
    }

    @Override
    public String toString() {
        return "Weights[rates=" + Arrays.toString(rates) + ", power=" + power + "]";
    }
}
