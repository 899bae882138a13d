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
record InterferenceLimit(
        @Option(doc = "The listener's name, from the experiment's key `listeners`.")
        String listener,

        @Option(doc = "The most that it may receive in each slot: in dB over its noise, or a power such as -100 dBm.")
        PowerLevel most)
        implements Limit {

    @Override
    public void check(Setup setup) {
        if (!setup.listeners().contains(listener)) {
            throw new IllegalArgumentException("listener '" + listener + "' is not known. "
                    + (setup.listeners().isEmpty()
                            ? "Place it with a line such as `listeners: {" + listener + ": [900 m, 1.2 km]}`"
                            : "Use one of: " + String.join(", ", setup.listeners())));
        }
        var unused = overNoise(setup.noisePower());
    }

    private double overNoise(Optional<Watts> noise) {
        return most.overNoise(noise)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "most is a power, but a network from a file does not say what its noise is. Give it in dB over the noise"));
    }

    @Override
    public List<Constraint> constraints(Problem problem) {
        Network gains = problem.network().listener(listener);
        int n = gains.subcarriers();
        double[] source = new double[n];
        double[][] relays = new double[gains.relays()][n];
        for (int subcarrier = 0; subcarrier < n; subcarrier++) {
            source[subcarrier] = gains.direct(subcarrier) / n;
            for (int k = 0; k < relays.length; k++) {
                relays[k][subcarrier] = gains.relayDestination(k, subcarrier) / n;
            }
        }
        double allowed = overNoise(problem.noisePower());
        return List.of(
                Constraint.of(listener + ", slot 1", gains, allowed).withSource(source),
                Constraint.of(listener + ", slot 2", gains, allowed)
                        .withRelays(relays)
                        .withSecondSource(source));
    }
}
