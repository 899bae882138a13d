package org.relaylab.metrics;

import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.units.SpectralEfficiency;

/** 1 in a trial whose scores show some failing, else 0. */
record Incidence(Predicate<Outcome> fails) implements GeneralMetric {
    record OutageOptions(
            @Option(doc = "The rate under which a trial is an outage.", orElse = "4 bit/s/Hz")
            SpectralEfficiency target) {}

    static Incidence outage(OutageOptions options) {
        return new Incidence(outcome -> outcome.rate() < options.target().value());
    }

    static Incidence unmet() {
        return new Incidence(outcome -> !outcome.isMet());
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        return OptionalDouble.of(fails.test(outcome) ? 1 : 0);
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
