package org.relaylab.metrics;

import java.util.Optional;
import java.util.OptionalDouble;
import org.relaylab.api.Episode;
import org.relaylab.api.Objective;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

/**
 * rate·B / (W/2ξ + circuit power), with the total power W and the amplifier's efficiency ξ. Each power is on in one slot of
 * two. There is no value where nothing is spent. With no options, it is the objective's value if that is in bit/J.
 */
final class EnergyEfficiency implements GeneralMetric {
    private static final String UNIT = "bit/J";

    record Options(
            @Option(
                    doc =
                            "What the whole network uses besides the power that it sends. It is 0 W if left out, but with no options at all an objective in bit/J gives both.")
            Optional<Watts> circuitPower,

            @Option(
                    doc =
                            "The share of an amplifier's power that is sent: above 0, and at most 1. It is 1 if left out.")
            Optional<Double> amplifierEfficiency) {
        Options {
            double share = amplifierEfficiency.orElse(1.0);
            if (!(share > 0 && share <= 1)) {
                throw new IllegalArgumentException(
                        "amplifierEfficiency is " + share + ". Give a share above 0 and at most 1, such as 0.38");
            }
        }
    }

    private final boolean hasOptions;
    private final double circuitPower;
    private final double amplifierEfficiency;

    EnergyEfficiency(Options options) {
        hasOptions = options.circuitPower().isPresent()
                || options.amplifierEfficiency().isPresent();
        circuitPower = options.circuitPower().map(Watts::value).orElse(0.0);
        amplifierEfficiency = options.amplifierEfficiency().orElse(1.0);
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        return isObjective(outcome.problem().objective())
                ? outcome.value()
                : of(outcome.rate(), outcome.bandwidth(), outcome.allocation().totalPower());
    }

    @Override
    public boolean isLongRun() {
        return true;
    }

    @Override
    public OptionalDouble measureEpisode(Episode episode) {
        return isObjective(episode.objective())
                ? episode.value()
                : of(episode.rate(), episode.bandwidth(), episode.power());
    }

    private boolean isObjective(Objective objective) {
        return !hasOptions && objective.unit().equals(UNIT);
    }

    private OptionalDouble of(double rate, Hertz bandwidth, double power) {
        double watts = power / (2 * amplifierEfficiency) + circuitPower;
        return watts == 0 ? OptionalDouble.empty() : OptionalDouble.of(rate * bandwidth.value() / watts);
    }

    @Override
    public String unit() {
        return UNIT;
    }
}
