package org.relaylab.core.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Metric;
import org.relaylab.api.Protocol;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.options.PluginInstances;
import org.relaylab.core.options.PointSetup;
import org.relaylab.core.options.Spec;
import org.relaylab.core.study.Measure;
import org.relaylab.core.trial.TimeLimitException;
import org.relaylab.core.trial.Watchdog;

/** Makes each point's plugins and lets them refuse it, so that no run ends hours in at a point that could not work. */
final class Preflight implements AutoCloseable {
    private final Consumer<String> warnings;
    private final PluginInstances.Factory instanceFactory;
    private @Nullable PointPlugins last;

    /** Instances can serve the next point too if its plugins are the same, as they are in most sweeps. */
    private record PointPlugins(List<String> fingerprints, Scenario scenario, PluginInstances instances) {}

    Preflight(Consumer<String> warnings, PluginInstances.Factory instanceFactory) {
        this.instanceFactory = instanceFactory;
        this.warnings = warnings;
    }

    /** Checks a point, and returns what its metrics say of themselves. */
    List<Measure> check(Scenario scenario) {
        try {
            return Watchdog.call(
                    Watchdog.startLimit(scenario.timeLimit()), () -> check(scenario.source(), pluginsOf(scenario)));
        } catch (TimeLimitException e) {
            throw scenario.effective()
                    .at()
                    .mistake("a plugin does not start: " + Spec.describe(e, scenario.specs()))
                    .because(e);
        }
    }

    private PointPlugins pluginsOf(Scenario scenario) {
        List<String> fingerprints = scenario.specs().stream()
                .map(spec -> spec.path() + spec.fingerprint())
                .toList();
        if (last == null || !last.fingerprints().equals(fingerprints)) {
            close();
            last = new PointPlugins(fingerprints, scenario, instanceFactory.create(scenario.specs()));
        }
        return last;
    }

    private List<Measure> check(NetworkSource source, PointPlugins made) {
        Scenario plugins = made.scenario();
        PluginInstances instances = made.instances();
        Mistakes mistakes = new Mistakes();
        for (NetworkSource.Size size : source.sizes()) {
            for (Scenario.LabelledAllocator labelledAllocator : plugins.allocators()) {
                mistakes.read(() -> instances.get(labelledAllocator.protocol(), Protocol.class))
                        .ifPresent(protocol -> {
                            PointSetup setup = new PointSetup(
                                    size.relays(),
                                    size.subcarriers(),
                                    source.bandwidth(),
                                    size.budget(),
                                    protocol,
                                    warnings);
                            Stream.of(
                                            plugins.source().specs(),
                                            List.of(labelledAllocator.protocol(), labelledAllocator.allocator()),
                                            plugins.metrics().stream()
                                                    .map(Scenario.LabelledMetric::spec)
                                                    .toList())
                                    .flatMap(List::stream)
                                    .forEach(spec -> mistakes.check(() -> instances.check(spec, setup)));
                        });
            }
        }
        mistakes.throwIfAny();
        return Mistakes.readEach(
                plugins.metrics(),
                labelledMetric -> measure(labelledMetric, instances.get(labelledMetric.spec(), Metric.class)));
    }

    private static Measure measure(Scenario.LabelledMetric labelledMetric, Metric metric) {
        try {
            return new Measure(
                    labelledMetric.label(),
                    labelledMetric.spec().offer().name(),
                    requireNonNull(metric.unit(), "unit() gives null"),
                    requireNonNull(metric.better(), "better() gives null"),
                    metric.isShare(),
                    metric.isReproducible());
        } catch (RuntimeException | Error e) {
            throw labelledMetric
                    .spec()
                    .at()
                    .mistake(labelledMetric.spec().describe(e))
                    .because(e);
        }
    }

    @Override
    public void close() {
        if (last != null) {
            last.instances().close();
        }
    }
}
