package org.relaylab.core.run;

import java.io.Serializable;
import java.util.List;
import org.relaylab.core.experiment.Scenario;

/**
 * One step of one trial: drawing its network, one allocator's answer, or one metric of that answer.
 *
 * @param allocator {@link #NONE} for the drawing
 * @param metric {@link #NONE} for the drawing and the answer
 */
record Place(int point, long trial, int allocator, int metric) implements Serializable {
    static final int NONE = -1;

    static Place drawing(int point, long trial) {
        return new Place(point, trial, NONE, NONE);
    }

    static Place solving(int point, long trial, int allocator) {
        return new Place(point, trial, allocator, NONE);
    }

    /** Returns the place that stands for this step in every trial of its point. */
    Place inEveryTrial() {
        return new Place(point, NONE, allocator, metric);
    }

    /** Returns the plugins that run here. */
    Step step(Scenario scenario) {
        if (allocator == NONE) {
            return new Step(scenario.source().specs());
        }
        Scenario.LabelledAllocator labelledAllocator = scenario.allocators().get(allocator);
        return new Step(
                metric == NONE
                        ? labelledAllocator.specs()
                        : List.of(scenario.metrics().get(metric).spec()));
    }
}
