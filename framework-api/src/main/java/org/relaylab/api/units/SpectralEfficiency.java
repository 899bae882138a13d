package org.relaylab.api.units;

/**
 * A rate for each hertz of bandwidth, written as {@code 4 bit/s/Hz}.
 *
 * @param value bit/s/Hz, finite and not negative
 */
public record SpectralEfficiency(double value) {
    /** Refuses a negative or non-finite rate. */
    public SpectralEfficiency {
        Range.requireNonNegative(value, "a rate", "bit/s/Hz");
    }
}
