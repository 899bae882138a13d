package org.relaylab.states;

import java.util.List;
import org.relaylab.api.Extension;
import org.relaylab.api.Metric;
import org.relaylab.api.Plugin;
import org.relaylab.api.State;

/** Offers the states, and the metrics of the queues. */
public final class StatesPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        State.class,
                        "queues",
                        "A queue for each user at the source, with Poisson arrivals of packets.",
                        Queues.Options.class,
                        Queues::new),
                Extension.of(
                        State.class,
                        "batteries",
                        "Batteries that start empty and harvest energy. A node spends only what its battery holds.",
                        Batteries.Options.class,
                        Batteries::new),
                Extension.of(
                        Metric.class, "throughput", "The data that leaves the queues.", QueueMetric.Throughput::new),
                Extension.of(
                        Metric.class,
                        "delay",
                        "The mean time that a bit spends in its queue, by Little's law.",
                        QueueMetric.Delay::new),
                Extension.of(
                        Metric.class,
                        "backlog",
                        "The data in all queues at the start of a frame.",
                        QueueMetric.Backlog::new),
                Extension.of(
                        Metric.class,
                        "dropped",
                        "The share of the packets that find their buffer full.",
                        QueueMetric.Dropped::new),
                Extension.of(
                        Metric.class,
                        "mean-state",
                        "The mean entry of a state's array, such as a battery's energy.",
                        MeanState.class,
                        options -> options));
    }
}
