package org.relaylab.api.units;

/**
 * A delay or a duration, written as {@code 300 ns}, {@code 0.3 us} or {@code 10 min}.
 *
 * @param value seconds, finite and not negative
 */
public record Seconds(double value) {
    /** Refuses a negative or non-finite time. */
    public Seconds {
        Range.requireNonNegative(value, "a time", "s");
    }
}
