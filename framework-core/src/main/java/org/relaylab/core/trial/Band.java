package org.relaylab.core.trial;

import org.relaylab.api.units.Hertz;

/**
 * The size and spectrum of a network.
 *
 * @param noiseDensity W/Hz, the same at every receiver
 */
public record Band(int relays, int subcarriers, Hertz bandwidth, double noiseDensity, boolean directLink) {
    /** Returns the width of one subcarrier. */
    public Hertz spacing() {
        return new Hertz(bandwidth.value() / subcarriers);
    }
}
