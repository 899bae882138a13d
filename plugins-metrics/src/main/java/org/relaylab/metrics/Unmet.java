package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Outcome;

/** 1 if a user misses their least rate, else 0. */
final class Unmet implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        return OptionalDouble.of(outcome.isMet() ? 0 : 1);
    }

    @Override
    public Better better() {
        return Better.LOWER;
    }

    @Override
    public boolean isShare() {
        return true;
    }

    @Override
    public boolean measuresUnmet() {
        return true;
    }

    @Override
    public Needs needs() {
        return Needs.SCORES;
    }
}
