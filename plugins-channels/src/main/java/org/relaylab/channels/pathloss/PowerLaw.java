package org.relaylab.channels.pathloss;

import org.relaylab.api.Draws;
import org.relaylab.api.Link;
import org.relaylab.api.Option;
import org.relaylab.api.PathLoss;
import org.relaylab.api.units.Decibels;
import org.relaylab.api.units.Metres;

/** gain = (distance / reference)^−exponent. */
final class PowerLaw implements PathLoss {
    record Options(
            @Option(doc = "How fast power falls with distance: 2 in free space.", orElse = "3.5")
            double exponent,

            @Option(doc = Shadowing.DOC, orElse = "0 dB") Decibels shadowing,

            @Option(doc = "The distance at which the gain is 1.", orElse = "1 m")
            Metres reference) {
        Options {
            if (reference.value() <= 0) {
                throw new IllegalArgumentException(
                        "reference is " + reference.value() + " m, but must be above 0. Write one such as 1 km");
            }
            if (!(exponent >= 0 && exponent <= 20)) {
                throw new IllegalArgumentException(
                        "exponent is " + exponent + ", but must be from 0 to 20. Write one such as 3.5");
            }
        }
    }

    private final double exponent;
    private final double reference;
    private final Shadowing shadowing;

    PowerLaw(Options options) {
        exponent = options.exponent();
        reference = options.reference().value();
        shadowing = new Shadowing(options.shadowing());
    }

    @Override
    public double gain(Link link, Draws draws) {
        return StrictMath.pow(link.distance().value() / reference, -exponent) * shadowing.draw(draws);
    }
}
