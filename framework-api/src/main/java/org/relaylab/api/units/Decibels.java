package org.relaylab.api.units;

/**
 * A ratio of powers, written as {@code 8 dB}.
 *
 * @param value decibels, finite
 */
public record Decibels(double value) {
    /** Refuses a non-finite ratio. */
    public Decibels {
        Range.requireFinite(value, "a ratio", "dB");
    }

    /** Returns the ratio as a plain factor: 100 for 20 dB. */
    public double linear() {
        return StrictMath.pow(10, value / 10);
    }
}
