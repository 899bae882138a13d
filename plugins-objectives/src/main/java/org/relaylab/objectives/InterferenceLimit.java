package org.relaylab.objectives;

import java.util.List;
import java.util.Optional;
import org.relaylab.api.Constraint;
import org.relaylab.api.Limit;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;
import org.relaylab.api.units.PowerLevel;
import org.relaylab.api.units.Watts;

/** Limits what a listener receives in each slot: Σ gain·power / N, which is that power over its noise in the whole band. */
final class InterferenceLimit implements Limit {
    record Options(
            @Option(doc = "The listener's name, from the experiment's key `listeners`.")
            String listener,

            @Option(
                    doc =
                            "The most that it may receive in each slot: in dB over its noise, or a power such as -100 dBm.")
            PowerLevel most) {}

    private final Options options;

    InterferenceLimit(Options options) {
        this.options = options;
    }

    @Override
    public void check(Setup setup) {
        if (!setup.listeners().contains(options.listener())) {
            throw new IllegalArgumentException("listener '" + options.listener() + "' is not known. "
                    + (setup.listeners().isEmpty()
                            ? "Place it with a line such as `listeners: {" + options.listener() + ": [900 m, 1.2 km]}`"
                            : "Use one of: " + String.join(", ", setup.listeners())));
        }
        var unused = overNoise(setup.noisePower());
    }

    private double overNoise(Optional<Watts> noise) {
        return options.most()
                .overNoise(noise)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "most is a power, but a network from a file does not say what its noise is. Give it in dB over the noise"));
    }

    @Override
    public List<Constraint> constraints(Problem problem) {
        Network listener = problem.network().listener(options.listener());
        int n = listener.subcarriers();
        double[] source = new double[n];
        double[][] relays = new double[listener.relays()][n];
        for (int subcarrier = 0; subcarrier < n; subcarrier++) {
            source[subcarrier] = listener.direct(subcarrier) / n;
            for (int k = 0; k < relays.length; k++) {
                relays[k][subcarrier] = listener.relayDestination(k, subcarrier) / n;
            }
        }
        double most = overNoise(problem.noisePower());
        return List.of(
                Constraint.of(options.listener() + ", slot 1", listener, most).withSource(source),
                Constraint.of(options.listener() + ", slot 2", listener, most)
                        .withRelays(relays)
                        .withSecondSource(source));
    }
}
