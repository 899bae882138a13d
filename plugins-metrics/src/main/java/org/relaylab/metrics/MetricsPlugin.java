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
                        "The distance of the objective from the network's bound, as a share of the larger.",
                        Gap.Options.class,
                        Gap::new),
                Extension.of(
                        Metric.class,
                        "outage",
                        "The share of trials whose rate is under a target.",
                        Incidence.OutageOptions.class,
                        Incidence::outage),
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
                        Metric.class, "time", "The time in the allocator, which differs from run to run.", Time::new),
                Extension.of(
                        Metric.class,
                        "objective",
                        "The value of the experiment's objective, in its own unit.",
                        ObjectiveValue::new),
                Extension.of(
                        Metric.class,
                        "unmet",
                        "The share of trials in which a user misses their least rate.",
                        Incidence::unmet),
                Extension.of(
                        Metric.class,
                        "power",
                        "The sum of all powers in both slots, as a total budget counts them.",
                        TotalPower::new),
                Extension.of(
                        Metric.class,
                        "worst-user-rate",
                        "The rate of the user who gets the least.",
                        OfUserRates::worst),
                Extension.of(Metric.class, "user-fairness", "Jain's index of the users' rates.", OfUserRates::fairness),
                Extension.of(
                        Metric.class,
                        "interference",
                        "What a listener receives over its noise in the worse slot, as a plain ratio and not in dB.",
                        Interference.class,
                        metric -> metric),
                Extension.of(
                        Metric.class,
                        "formula",
                        "A formula of each path, such as its bit error rate, gathered over the paths.",
                        FormulaMetric.Options.class,
                        FormulaMetric::new),
                Extension.of(
                        Metric.class,
                        "recorded",
                        "The last number that the allocator recorded under a name.",
                        Recorded.class,
                        metric -> metric));
    }
}
