package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.model.trial.Streams;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Trials;

/** Sweep points that no experiment has as they stand. */
public final class Scenarios {
    private Scenarios() {}

    /** Returns a point that has no metrics, and whose trial t is network t of a list. */
    public static Scenario of(
            List<NamedNetwork> networks,
            Spectrum spectrum,
            List<Scenario.LabelledAllocator> allocators,
            long seed,
            Seconds timeLimit,
            boolean keepsAllocations) {
        return new Scenario(
                seed,
                Trials.exactly(networks.size()),
                Sampling.PLAIN,
                Optional.empty(),
                new NetworkSource.Stored(Path.of(""), networks, Optional.empty(), spectrum, ""),
                allocators,
                List.of(),
                keepsAllocations,
                timeLimit,
                Node.Mapping.empty(allocators.get(0).allocator().at()));
    }

    /** Returns a point with networks that no run tests on, and that no other point has. */
    static Scenario training(Scenario point, int index) {
        if (point.source() instanceof NetworkSource.Stored stored) {
            throw Location.of(stored.file())
                    .mistake(
                            "the experiment tests on the networks of this file, so it has no others to train on. Use --split test, or a second file");
        }
        return new Scenario(
                Streams.trainingSeed(point.seed(), index),
                point.trials(),
                point.sampling().splits() ? Sampling.PLAIN : point.sampling(),
                point.frames(),
                point.source(),
                point.allocators(),
                point.metrics(),
                point.keepsAllocations(),
                point.timeLimit(),
                point.effective());
    }

    /** Returns a point with the same plain trials, and with only this allocator and this metric. */
    public static Scenario measuring(
            Scenario point, Scenario.LabelledAllocator allocator, Scenario.LabelledMetric metric) {
        return new Scenario(
                point.seed(),
                point.trials(),
                Sampling.PLAIN,
                point.frames(),
                point.source(),
                List.of(allocator),
                List.of(metric),
                false,
                point.timeLimit(),
                point.effective());
    }
}
