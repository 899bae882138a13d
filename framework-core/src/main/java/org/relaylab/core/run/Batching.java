package org.relaylab.core.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Plugin;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.host.options.Spec;
import org.relaylab.model.networks.Question;

/** A plugin of the host's own whose components put their questions through {@link Turns#ask}, to be answered in batches. */
public interface Batching extends Plugin {
    /** The networks of one batch hold at most about so many numbers. */
    long MOST_GAINS = 1 << 22;

    /**
     * A question to a function, from one step of a trial.
     *
     * @param wanted the lists that the answer may have
     */
    record Asked(String function, Place place, Question question, List<ArrayColumn> wanted) {}

    /** An answer's lists, with its share of the time that its batch took. */
    record Answered(Map<String, double[]> lists, double seconds) {}

    /** Returns how many trials may ask together. */
    int batchSize();

    /** Answers questions to one function that are alike, in their order. No trial uses the plugins meanwhile. */
    List<Answered> answer(List<Asked> batch, PointPlugins plugins);

    /** Returns the one that offers any of some plugins, or of those in their options. */
    static Optional<Batching> among(Stream<Spec> specs) {
        return specs.flatMap(Spec::withParts)
                .flatMap(spec -> spec.offer().jar().provider(Batching.class).stream())
                .findFirst();
    }

    /** Returns the one that an allocator's trials ask, for its answers or for their metrics. */
    static Optional<Batching> of(Scenario scenario, int allocator) {
        return among(Stream.concat(
                Stream.of(scenario.allocators().get(allocator).allocator()),
                scenario.metrics().stream().map(Scenario.LabelledMetric::spec)));
    }

    /** Returns how many of an allocator's trials make a job, or 0 if they ask nothing in batches. */
    static int jobSize(Experiment experiment, int point, int allocator) {
        // Reading a point again takes time, which most runs can save.
        if (experiment.jars().stream()
                .allMatch(jar -> jar.provider(Batching.class).isEmpty())) {
            return 0;
        }
        return of(experiment.scenario(point), allocator)
                .map(batching -> (int) Math.max(1, Math.min(batching.batchSize(), MOST_GAINS / experiment.mostGains())))
                .orElse(0);
    }
}
