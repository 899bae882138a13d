package org.relaylab.channels.pathloss;

import org.relaylab.api.Draws;
import org.relaylab.api.Link;
import org.relaylab.api.Option;
import org.relaylab.api.PathLoss;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Decibels;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Metres;

/**
 * The Erceg model of IEEE 802.16. Under d0 = 100 m it is free space. From there on the loss in dB is
 *
 * <pre>20·log10(4π·d0/λ) + 10·γ·log10(d/d0) + 6·log10(f/2 GHz) − X·log10(hr/2 m),  γ = a − b·hb + c/hb</pre>
 */
final class Erceg implements PathLoss {
    private static final double REFERENCE_DISTANCE = 100;
    private static final double SPEED_OF_LIGHT = 299_792_458;

    enum Terrain {
        A(4.6, 0.0075, 12.6, 10.8),
        B(4.0, 0.0065, 17.1, 10.8),
        C(3.6, 0.005, 20, 20);

        private final double a;
        private final double b;
        private final double c;
        private final double x;

        Terrain(double a, double b, double c, double x) {
            this.a = a;
            this.b = b;
            this.c = c;
            this.x = x;
        }
    }

    record Options(
            @Option(doc = "A is hilly with many trees, C is flat with few, and B lies between.")
            Terrain terrain,

            @Option(doc = "The carrier frequency.", orElse = "1.9 GHz")
            Hertz frequency,

            @Option(doc = "The height of the sending antenna, on every link.", orElse = "30 m")
            Metres baseHeight,

            @Option(doc = "The height of the receiving antenna, on every link.", orElse = "2 m")
            Metres receiverHeight,

            @Option(doc = Shadowing.DOC, orElse = "0 dB") Decibels shadowing) {
        Options {
            if (baseHeight.value() <= 0 || receiverHeight.value() <= 0) {
                throw new IllegalArgumentException(
                        "baseHeight and receiverHeight must be above 0. Write heights such as 30 m and 2 m");
            }
        }
    }

    private final Options options;
    private final Shadowing shadowing;
    private final double exponent;
    private final double referenceGain;
    private final double correction;

    Erceg(Options options) {
        this.options = options;
        shadowing = new Shadowing(options.shadowing());
        Terrain terrain = options.terrain();
        double baseHeight = options.baseHeight().value();
        exponent = terrain.a - terrain.b * baseHeight + terrain.c / baseHeight;
        if (exponent <= 0) {
            throw new IllegalArgumentException("at a baseHeight of " + baseHeight
                    + " m the model's loss would fall with distance. Write a height from 10 m to 80 m");
        }
        double frequency = options.frequency().value();
        referenceGain = StrictMath.pow(SPEED_OF_LIGHT / (4 * Math.PI * REFERENCE_DISTANCE * frequency), 2);
        correction = StrictMath.pow(frequency / 2e9, -0.6)
                * StrictMath.pow(options.receiverHeight().value() / 2, terrain.x / 10);
    }

    @Override
    public void check(Setup setup) {
        warnOutside(setup, "baseHeight", options.baseHeight().value(), 10, 80, "m");
        warnOutside(setup, "receiverHeight", options.receiverHeight().value(), 2, 10, "m");
        warnOutside(setup, "frequency", options.frequency().value() / 1e9, 1, 11, "GHz");
    }

    private static void warnOutside(Setup setup, String option, double value, int least, int most, String unit) {
        if (value < least || value > most) {
            setup.warn("erceg is meant for a " + option + " of " + least + " to " + most + " " + unit
                    + ", and is extrapolated to " + value + " " + unit);
        }
    }

    @Override
    public double gain(Link link, Draws draws) {
        double ratio = link.distance().value() / REFERENCE_DISTANCE;
        double median = ratio < 1
                ? referenceGain / (ratio * ratio)
                : referenceGain * correction * StrictMath.pow(ratio, -exponent);
        return median * shadowing.draw(draws);
    }
}
