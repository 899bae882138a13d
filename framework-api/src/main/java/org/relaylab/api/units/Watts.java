package org.relaylab.api.units;

/**
 * A power, written as {@code 10 dBm}, {@code 5 mW} or {@code 0.1 W}.
 *
 * @param value watts, finite and not negative
 */
public record Watts(double value) {
    /** Refuses a negative or non-finite power. */
    public Watts {
        Range.requireNonNegative(value, "a power", "W");
    }

    /** Returns the power of so many decibels over a milliwatt. */
    public static Watts ofDbm(double dbm) {
        return new Watts(StrictMath.pow(10, (dbm - 30) / 10));
    }
}
