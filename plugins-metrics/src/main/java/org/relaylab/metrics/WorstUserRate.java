package org.relaylab.metrics;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.relaylab.api.Episode;
import org.relaylab.api.Outcome;

/** The least of the users' rates. */
final class WorstUserRate implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        return Arrays.stream(outcome.userRates()).min();
    }

    @Override
    public boolean isLongRun() {
        return true;
    }

    @Override
    public OptionalDouble measureEpisode(Episode episode) {
        return Arrays.stream(episode.userRates()).min();
    }

    @Override
    public String unit() {
        return Rate.UNIT;
    }
}
