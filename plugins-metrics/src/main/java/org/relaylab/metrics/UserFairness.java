package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.relaylab.api.Episode;
import org.relaylab.api.Outcome;

/** Jain's index of the users' rates. */
final class UserFairness implements GeneralMetric {
    @Override
    public OptionalDouble measure(Outcome outcome) {
        return OptionalDouble.of(JainIndex.of(outcome.userRates()));
    }

    @Override
    public boolean isLongRun() {
        return true;
    }

    @Override
    public OptionalDouble measureEpisode(Episode episode) {
        return OptionalDouble.of(JainIndex.of(episode.userRates()));
    }
}
