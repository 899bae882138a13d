package org.relaylab.api.units;

import java.util.Optional;
import java.util.OptionalDouble;

/** A received power, written as {@code -100 dBm}, or as {@code 10 dB} over the receiver's noise in the whole band. */
public final class PowerLevel {
    private final double value;
    private final boolean inWatts;

    private PowerLevel(double value, boolean inWatts) {
        this.value = value;
        this.inWatts = inWatts;
    }

    /** Returns the level of a power. */
    public static PowerLevel of(Watts power) {
        return new PowerLevel(power.value(), true);
    }

    /** Returns the level that lies so far over the noise. */
    public static PowerLevel of(Decibels overNoise) {
        Range.requireFinite(overNoise.linear(), "a power level", "times the noise");
        return new PowerLevel(overNoise.linear(), false);
    }

    /** Returns the level as a multiple of the noise, or nothing if it is a power and the noise is not known. */
    public OptionalDouble overNoise(Optional<Watts> noise) {
        if (!inWatts) {
            return OptionalDouble.of(value);
        }
        return noise.isPresent() ? OptionalDouble.of(value / noise.get().value()) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return value + (inWatts ? " W" : " times the noise");
    }
}
