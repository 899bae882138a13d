package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Allocation;
import org.relaylab.api.Metric;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.units.Watts;

/** rate·B / (Σ(p1 + p2)/2 + circuit power). Each power is on in one slot of two. No value where nothing is spent. */
final class EnergyEfficiency implements Metric {
    record Options(
            @Option(doc = "What the whole network uses besides the power that it sends.", orElse = "0 W")
            Watts circuitPower) {}

    private final double circuitPower;

    EnergyEfficiency(Options options) {
        circuitPower = options.circuitPower().value();
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        Allocation allocation = outcome.allocation();
        double sent = 0;
        for (int i = 0; i < allocation.subcarriers(); i++) {
            sent += allocation.sourcePower(i) + allocation.relayPower(i);
        }
        double watts = sent / 2 + circuitPower;
        return watts == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(outcome.rate() * outcome.bandwidth().value() / watts);
    }

    @Override
    public String unit() {
        return "bit/J";
    }
}
