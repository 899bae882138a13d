package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Allocation;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.RelayPath;

/** Jain's index of the relays' numbers of paths that they forward: 1 for equal loads, 1/K if one relay does it all. */
final class RelayFairness implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        Allocation allocation = outcome.allocation();
        Problem problem = outcome.problem();
        double[] loads = new double[problem.network().relays()];
        for (int i = 0; i < allocation.subcarriers(); i++) {
            if (RelayPath.of(problem.network(), allocation, i).usesRelay(problem.protocol())) {
                loads[allocation.relay(i)]++;
            }
        }
        return OptionalDouble.of(JainIndex.of(loads));
    }
}
