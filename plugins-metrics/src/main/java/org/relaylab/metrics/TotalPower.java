package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Outcome;

/** Σ(p1 + p2 + p3), as a total budget counts it. */
final class TotalPower implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        return OptionalDouble.of(outcome.allocation().totalPower());
    }

    @Override
    public String unit() {
        return "W";
    }

    @Override
    public Better better() {
        return Better.LOWER;
    }
}
