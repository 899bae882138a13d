package org.relaylab.model.trial;

import java.util.Optional;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

/**
 * What a network's gains do not say of its band.
 *
 * @param bandwidth that of all subcarriers together
 * @param noisePower a receiver's noise in the whole band, where it is known
 */
public record Spectrum(Hertz bandwidth, Optional<Watts> noisePower) {
    /** That of a network from a file, where no experiment gives a bandwidth. */
    public static final Spectrum DEFAULT = new Spectrum(new Hertz(1e6), Optional.empty());
}
