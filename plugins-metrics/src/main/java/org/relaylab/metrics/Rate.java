package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Outcome;

/** The referee's rate. */
final class Rate implements GeneralMetric {
    static final String UNIT = "bit/s/Hz";

    @Override
    public OptionalDouble measure(Outcome outcome) {
        return OptionalDouble.of(outcome.rate());
    }

    @Override
    public String unit() {
        return UNIT;
    }

    @Override
    public Needs needs() {
        return Needs.SCORES;
    }
}
