package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Outcome;

/** The allocator's own bound. */
final class ProvenBound implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        return outcome.bound();
    }

    @Override
    public String unit() {
        return Rate.UNIT;
    }

    @Override
    public boolean readsBound() {
        return true;
    }

    @Override
    public Needs needs() {
        return Needs.SCORES;
    }
}
