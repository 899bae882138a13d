package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Episode;
import org.relaylab.api.Outcome;

/** The objective's value. The host takes its unit and its direction from the experiment's objective. */
final class ObjectiveValue implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        return outcome.value();
    }

    @Override
    public boolean isLongRun() {
        return true;
    }

    @Override
    public OptionalDouble measureEpisode(Episode episode) {
        return episode.value();
    }

    @Override
    public Needs needs() {
        return Needs.SCORES;
    }
}
