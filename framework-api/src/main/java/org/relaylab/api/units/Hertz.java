package org.relaylab.api.units;

/**
 * A frequency or bandwidth, written as {@code 15 kHz} or {@code 1.9 GHz}.
 *
 * @param value hertz, finite and above 0
 */
public record Hertz(double value) {
    /** Refuses a frequency that is not above 0. */
    public Hertz {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("a frequency must be finite and above 0, but is " + value + " Hz");
        }
    }
}
