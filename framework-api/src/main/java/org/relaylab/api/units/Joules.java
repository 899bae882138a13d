package org.relaylab.api.units;

/**
 * An energy, written as {@code 50 uJ} or {@code 2 mJ}.
 *
 * @param value joules, finite and not negative
 */
public record Joules(double value) {
    /** Refuses one that is negative or not finite. */
    public Joules {
        Range.requireNonNegative(value, "an energy", "J");
    }
}
