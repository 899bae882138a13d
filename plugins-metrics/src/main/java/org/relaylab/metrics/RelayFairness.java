package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Allocation;
import org.relaylab.api.Metric;
import org.relaylab.api.Outcome;

/** (Σx)² / (K·Σx²), where x counts a relay's paths with power: 1 for equal loads, 1/K if one relay does it all. */
final class RelayFairness implements Metric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        Allocation allocation = outcome.allocation();
        int[] loads = new int[outcome.problem().network().relays()];
        for (int i = 0; i < allocation.subcarriers(); i++) {
            if (allocation.relayPower(i) > 0) {
                loads[allocation.relay(i)]++;
            }
        }
        double sum = 0;
        double squares = 0;
        for (double load : loads) {
            sum += load;
            squares += load * load;
        }
        return sum == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum * sum / (loads.length * squares));
    }
}
