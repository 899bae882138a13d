package org.relaylab.channels.fading;

/**
 * One echo of a channel.
 *
 * @param delay seconds
 * @param powerDb the whole mean power, relative to the other taps
 * @param riceanK the steady ray's power over the scattered power, as a plain ratio; 0 is Rayleigh
 */
record Tap(double delay, double powerDb, double riceanK) {
    Tap {
        if (!(delay >= 0 && Double.isFinite(delay))) {
            throw new IllegalArgumentException(
                    "a delay of " + delay + " s is not possible. Count delays from the first tap, at 0");
        }
        requireRatio(riceanK);
    }

    static double requireRatio(double riceanK) {
        if (!(riceanK >= 0 && Double.isFinite(riceanK))) {
            throw new IllegalArgumentException("a Ricean factor of " + riceanK
                    + " is not possible. Write a plain ratio, not dB, and 0 for a Rayleigh tap");
        }
        return riceanK;
    }
}
