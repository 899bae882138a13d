package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Outcome;

/** Seconds on the wall clock in the allocator. */
final class Time implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        return OptionalDouble.of(outcome.time().value());
    }

    @Override
    public String unit() {
        return "s";
    }

    @Override
    public Better better() {
        return Better.LOWER;
    }

    @Override
    public boolean isReproducible() {
        return false;
    }

    @Override
    public boolean measuresUnmet() {
        return true;
    }
}
