package org.relaylab.metrics;

import java.util.List;
import org.relaylab.api.Extension;
import org.relaylab.api.Metric;
import org.relaylab.api.Plugin;

/** Offers the metrics. */
public final class MetricsPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        Metric.class,
                        "rate",
                        "The end-to-end rate, as the framework computes it from the allocation.",
                        Rate::new),
                Extension.of(
                        Metric.class,
                        "bound",
                        "The upper bound that the allocator proved, where it proves one.",
                        ProvenBound::new),
                Extension.of(
                        Metric.class,
                        "gap",
                        "The share by which the rate is under the network's bound, for any allocator.",
                        Gap.Options.class,
                        Gap::new),
                Extension.of(
                        Metric.class,
                        "outage",
                        "The share of trials whose rate is under a target.",
                        Outage.Options.class,
                        Outage::new),
                Extension.of(
                        Metric.class,
                        "energy-efficiency",
                        "The bits delivered for each joule spent.",
                        EnergyEfficiency.Options.class,
                        EnergyEfficiency::new),
                Extension.of(
                        Metric.class,
                        "relay-fairness",
                        "Jain's index of the number of paths that each relay forwards.",
                        RelayFairness::new),
                Extension.of(
                        Metric.class, "time", "The time in the allocator, which differs from run to run.", Time::new));
    }
}
