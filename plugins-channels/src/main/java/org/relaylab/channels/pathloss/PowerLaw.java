package org.relaylab.channels.pathloss;

import org.relaylab.api.Draws;
import org.relaylab.api.Link;
import org.relaylab.api.Option;
import org.relaylab.api.PathLoss;
import org.relaylab.api.units.Decibels;

/** gain = (distance / 1 m)^−exponent. */
final class PowerLaw implements PathLoss {
    record Options(
            @Option(doc = "How fast power falls with distance: 2 in free space.", orElse = "3.5")
            double exponent,

            @Option(doc = Shadowing.DOC, orElse = "0 dB") Decibels shadowing) {
        Options {
            if (!(exponent >= 0 && exponent <= 20)) {
                throw new IllegalArgumentException(
                        "exponent is " + exponent + ", but must be from 0 to 20. Write one such as 3.5");
            }
        }
    }

    private final double exponent;
    private final Shadowing shadowing;

    PowerLaw(Options options) {
        exponent = options.exponent();
        shadowing = new Shadowing(options.shadowing());
    }

    @Override
    public double gain(Link link, Draws draws) {
        return StrictMath.pow(link.distance().value(), -exponent) * shadowing.draw(draws);
    }
}
