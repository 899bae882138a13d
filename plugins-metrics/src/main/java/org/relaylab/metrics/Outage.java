package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.units.SpectralEfficiency;

/** 1 if the rate is under the target, else 0. */
final class Outage implements GeneralMetric {
    record Options(
            @Option(doc = "The rate under which a trial is an outage.", orElse = "4 bit/s/Hz")
            SpectralEfficiency target) {}

    private final double target;

    Outage(Options options) {
        target = options.target().value();
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        return OptionalDouble.of(outcome.rate() < target ? 1 : 0);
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
