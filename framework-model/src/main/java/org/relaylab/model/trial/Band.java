package org.relaylab.model.trial;

import java.util.Optional;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

/**
 * The size and spectrum of a network.
 *
 * @param noiseDensity W/Hz, the same at every receiver
 */
public record Band(int relays, int subcarriers, Hertz bandwidth, double noiseDensity, boolean directLink) {
    /** Returns its bandwidth and the noise in it. A noise that overflows counts as unknown. */
    public Spectrum spectrum() {
        return new Spectrum(
                bandwidth,
                Optional.of(noiseDensity * bandwidth.value())
                        .filter(Double::isFinite)
                        .map(Watts::new));
    }

    /** Returns the width of one subcarrier. */
    public Hertz spacing() {
        return new Hertz(bandwidth.value() / subcarriers);
    }
}
