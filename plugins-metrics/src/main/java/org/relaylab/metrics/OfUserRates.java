package org.relaylab.metrics;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.relaylab.api.Episode;
import org.relaylab.api.Outcome;

/** A function of the users' rates. In an episode, it is one of their mean rates. */
record OfUserRates(ToDoubleFunction<double[]> function, String unit) implements GeneralMetric {
    static OfUserRates worst() {
        return new OfUserRates(rates -> Arrays.stream(rates).min().orElseThrow(), Rate.UNIT);
    }

    static OfUserRates fairness() {
        return new OfUserRates(JainIndex::of, "");
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        return OptionalDouble.of(function.applyAsDouble(outcome.userRates()));
    }

    @Override
    public boolean isLongRun() {
        return true;
    }

    @Override
    public OptionalDouble measureEpisode(Episode episode) {
        return OptionalDouble.of(function.applyAsDouble(episode.userRates()));
    }
}
