package org.relaylab.api.units;

/**
 * An amount of data, written as {@code 1000 bit} or {@code 1500 byte}.
 *
 * @param value bits, finite and not negative
 */
public record Bits(double value) {
    /** Refuses one that is negative or not finite. */
    public Bits {
        Range.requireNonNegative(value, "an amount of data", "bit");
    }
}
