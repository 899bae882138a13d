package org.relaylab.states;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Metric;

class StateMetricTest {
    @Test
    void noMetricOfAStateMakesAnAllocatorProveABound() {
        assertThat(List.<Metric>of(
                        new QueueMetric.Throughput(),
                        new QueueMetric.Delay(),
                        new QueueMetric.Backlog(),
                        new QueueMetric.Dropped(),
                        new MeanState("energy", "J", Metric.Better.HIGHER)))
                .noneMatch(Metric::readsBound);
    }
}
