package org.relaylab.api.units;

/** The range checks that the units share. */
final class Range {
    private Range() {}

    static void requireFinite(double value, String what, String unit) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " must be finite, but is " + value + " " + unit);
        }
    }

    static void requireNonNegative(double value, String what, String unit) {
        requireFinite(value, what, unit);
        if (value < 0) {
            throw new IllegalArgumentException(what + " must be 0 or more, but is " + value + " " + unit);
        }
    }
}
