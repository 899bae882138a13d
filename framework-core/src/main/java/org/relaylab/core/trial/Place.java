package org.relaylab.core.trial;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.host.options.Spec;

/**
 * Where a step of a trial stands: in the drawing of a network, in one allocator's answer, or in one metric of that answer.
 *
 * @param allocator {@link #NONE} for the drawing
 * @param metric {@link #NONE} for the drawing and the answer
 */
public record Place(int point, long trial, int allocator, int metric) implements Serializable {
    public static final int NONE = -1;

    public static Place drawing(int point, long trial) {
        return new Place(point, trial, NONE, NONE);
    }

    public static Place solving(int point, long trial, int allocator) {
        return new Place(point, trial, allocator, NONE);
    }

    /** Returns the place that stands for this step in every trial of its point. */
    public Place inEveryTrial() {
        return new Place(point, NONE, allocator, metric);
    }

    /** Returns the plugins that run here. The first leads. */
    List<Spec> suspects(Scenario scenario) {
        if (allocator == NONE) {
            return scenario.source().specs();
        }
        return metric == NONE
                ? Stream.concat(scenario.allocators().get(allocator).specs().stream(), scenario.states().stream())
                        .toList()
                : List.of(scenario.metrics().get(metric).spec());
    }

    /** Returns whether all added plugins of the point run here, so that no other can have harmed the process. */
    public boolean runsAllAddedPlugins(Scenario scenario) {
        List<Spec> added = scenario.specs().stream()
                .filter(spec ->
                        spec.withParts().anyMatch(part -> !part.offer().jar().isBundled()))
                .toList();
        return !added.isEmpty() && suspects(scenario).containsAll(added);
    }
}
