package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Allocation;
import org.relaylab.api.Outcome;

/** Jain's index of the relays' numbers of paths with power: 1 for equal loads, 1/K if one relay does it all. */
final class RelayFairness implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        Allocation allocation = outcome.allocation();
        double[] loads = new double[outcome.problem().network().relays()];
        for (int i = 0; i < allocation.subcarriers(); i++) {
            if (allocation.relayPower(i) > 0) {
                loads[allocation.relay(i)]++;
            }
        }
        return OptionalDouble.of(JainIndex.of(loads));
    }
}
