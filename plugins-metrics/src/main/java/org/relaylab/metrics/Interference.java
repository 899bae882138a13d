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
final class Interference implements GeneralMetric {
    record Options(
            @Option(doc = "The listener's name, from the experiment's key `listeners`.")
            String listener) {}

    private final String name;

    Interference(Options options) {
        name = options.listener();
    }

    @Override
    public void check(Setup setup) {
        if (!setup.listeners().contains(name)) {
            String howToFix = setup.listeners().isEmpty()
                    ? "Place it under the key `listeners`, as in {" + name + ": [900 m, 1.2 km]}"
                    : "Use one of: " + String.join(", ", setup.listeners());
            throw new IllegalArgumentException("listener '" + name + "' is not known. " + howToFix);
        }
        if (setup.protocol().variables().stream().anyMatch(variable -> !variable.isShare())) {
            throw new IllegalArgumentException(
                    "it cannot tell where the protocol's further power is sent. Use the metric `formula`");
        }
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        Network listener = outcome.problem().network().listener(name);
        Allocation allocation = outcome.allocation();
        double firstSlot = 0;
        double secondSlot = 0;
        for (int i = 0; i < allocation.subcarriers(); i++) {
            int j = allocation.pairing(i);
            int relay = allocation.relay(i);
            firstSlot += listener.direct(i) * allocation.sourcePower(i);
            secondSlot += relay == Allocation.NO_RELAY
                    ? listener.direct(j) * allocation.secondPower(i)
                    : listener.relayDestination(relay, j) * allocation.relayPower(i);
        }
        return OptionalDouble.of(Math.max(firstSlot, secondSlot) / allocation.subcarriers());
    }

    @Override
    public Better better() {
        return Better.LOWER;
    }
}
