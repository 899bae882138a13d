package org.relaylab.channels.pathloss;

import org.relaylab.api.Draws;
import org.relaylab.api.Link;
import org.relaylab.api.Option;
import org.relaylab.api.PathLoss;
import org.relaylab.api.units.Decibels;

/** One path gain for each hop, whatever the distance, as textbooks give them. */
final class FixedGains implements PathLoss {
    private static final int MOST_DECIBELS = 300;

    record Options(
            @Option(doc = "The path gain from the source to each relay. A loss is negative.", orElse = "0 dB")
            Decibels sourceRelay,

            @Option(doc = "The path gain from each relay to each user and listener.", orElse = "0 dB")
            Decibels relayDestination,

            @Option(doc = "The path gain from the source to each user and listener.", orElse = "0 dB")
            Decibels direct,

            @Option(doc = Shadowing.DOC, orElse = "0 dB") Decibels shadowing) {
        Options {
            requireInRange("sourceRelay", sourceRelay);
            requireInRange("relayDestination", relayDestination);
            requireInRange("direct", direct);
        }

        private static void requireInRange(String option, Decibels gain) {
            if (Math.abs(gain.value()) > MOST_DECIBELS) {
                throw new IllegalArgumentException(option + " is " + gain.value() + " dB, but must be from -"
                        + MOST_DECIBELS + " to " + MOST_DECIBELS + " dB. Write one such as -10 dB");
            }
        }
    }

    private final double sourceRelay;
    private final double relayDestination;
    private final double direct;
    private final Shadowing shadowing;

    FixedGains(Options options) {
        sourceRelay = linear(options.sourceRelay());
        relayDestination = linear(options.relayDestination());
        direct = linear(options.direct());
        shadowing = new Shadowing(options.shadowing());
    }

    /** Unlike {@link Decibels#linear}, it has the same last digit on every machine. */
    private static double linear(Decibels gain) {
        return StrictMath.pow(10, gain.value() / 10);
    }

    @Override
    public double gain(Link link, Draws draws) {
        double median = switch (link.hop()) {
            case SOURCE_RELAY -> sourceRelay;
            case RELAY_DESTINATION -> relayDestination;
            case DIRECT -> direct;
        };
        return median * shadowing.draw(draws);
    }
}
