package org.relaylab.states;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.relaylab.api.Episode;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Setup;

/** The mean of any state's array, over its entries and over the frames, so that a new state needs no metric of its own. */
record MeanState(
        @Option(doc = "The name of the array, such as energy.")
        String name,

        @Option(doc = "Its unit, for tables and axes.", orElse = "''")
        String unit,

        @Option(doc = "Which way is better.", orElse = "lower")
        Better better)
        implements StateMetric {
    @Override
    public void check(Setup setup) {
        if (!setup.frames().map(frames -> frames.hasState(name)).orElse(false)) {
            throw new IllegalArgumentException("no state has the array `" + name + "`. Add its state under `state`"
                    + setup.frames()
                            .filter(frames -> !frames.state().isEmpty())
                            .map(frames -> ", or use one of " + frames.state())
                            .orElse(""));
        }
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        return Arrays.stream(outcome.problem().frame().orElseThrow().state(name))
                .average();
    }

    @Override
    public OptionalDouble measureEpisode(Episode episode) {
        return episode.isUnstable(name)
                ? OptionalDouble.of(Double.POSITIVE_INFINITY)
                : Arrays.stream(episode.meanBefore(name)).average();
    }
}
