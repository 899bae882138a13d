package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Setup;

/**
 * What a listener receives over its noise in the whole band, Σ gain·power / N, in the slot where that is more. It is a plain
 * ratio: a mean of decibels is not the mean power, and a trial in which nothing is heard would have no value.
 */
record Interference(
        @Option(doc = "The listener's name, from the experiment's key `listeners`.")
        String listener) implements GeneralMetric {

    @Override
    public void check(Setup setup) {
        if (!setup.listeners().contains(listener)) {
            String howToFix = setup.listeners().isEmpty()
                    ? "Place it under the key `listeners`, as in {" + listener + ": [900 m, 1.2 km]}"
                    : "Use one of: " + String.join(", ", setup.listeners());
            throw new IllegalArgumentException("listener '" + listener + "' is not known. " + howToFix);
        }
        if (setup.protocol().variables().stream().anyMatch(variable -> !variable.isShare())) {
            throw new IllegalArgumentException(
                    "it cannot tell where the protocol's further power is sent. Use the metric `formula`");
        }
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        Network gains = outcome.problem().network().listener(listener);
        Allocation allocation = outcome.allocation();
        double firstSlot = 0;
        double secondSlot = 0;
        for (int i = 0; i < allocation.subcarriers(); i++) {
            int j = allocation.pairing(i);
            int relay = allocation.relay(i);
            firstSlot += gains.direct(i) * allocation.sourcePower(i);
            secondSlot += relay == Allocation.NO_RELAY
                    ? gains.direct(j) * allocation.secondPower(i)
                    : gains.relayDestination(relay, j) * allocation.relayPower(i);
        }
        return OptionalDouble.of(Math.max(firstSlot, secondSlot) / allocation.subcarriers());
    }

    @Override
    public Better better() {
        return Better.LOWER;
    }
}
