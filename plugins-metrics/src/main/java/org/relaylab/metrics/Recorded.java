package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;

/** The last number that the allocator recorded under a name. There is no value where it recorded none. */
record Recorded(
        @Option(doc = "The name that the allocator records under, such as iterations.")
        String name,

        @Option(doc = "Which way is better.", orElse = "lower")
        Better better)
        implements GeneralMetric {

    @Override
    public OptionalDouble measure(Outcome outcome) {
        double[] values = outcome.recorded(name);
        return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(values[values.length - 1]);
    }

    @Override
    public boolean measuresUnmet() {
        return true;
    }
}
