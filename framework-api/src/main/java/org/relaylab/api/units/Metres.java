package org.relaylab.api.units;

/**
 * A length or a coordinate, written as {@code 30 m} or {@code 2 km}.
 *
 * @param value metres, finite; a coordinate may be negative
 */
public record Metres(double value) {
    /** Refuses a non-finite length. */
    public Metres {
        Range.requireFinite(value, "a length", "m");
    }
}
