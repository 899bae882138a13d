package org.relaylab.core.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocator;
import org.relaylab.api.Geometry;
import org.relaylab.api.Metric;
import org.relaylab.api.PreparedAllocator;
import org.relaylab.api.Setup;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Mistakes;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.host.plugins.Offer;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Radio;
import org.relaylab.model.trial.Streams;
import org.relaylab.model.trial.TimeLimitException;
import org.relaylab.model.trial.Watchdog;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Sampling;

/** Makes each point's plugins and lets them refuse it, so that no run ends hours in at a point that could not work. */
final class Preflight implements AutoCloseable {
    private final Consumer<String> warnings;
    private final PluginInstances.Factory instanceFactory;
    private @Nullable PointPlugins last;

    /** By a protocol's fingerprint: the refusal of its priced form, at the first point that has it. */
    private final Map<String, Optional<BadInputException>> refusals = new ConcurrentHashMap<>();

    /** Instances can serve the next point too if its plugins are the same, as they are in most sweeps. */
    private record PointPlugins(List<String> fingerprints, Scenario scenario, PluginInstances instances) {}

    /** What a point's metrics and its objective say of themselves. */
    record Measures(List<Measure> metrics, Measure objective, List<Metric.Needs> needs) {}

    Preflight(Consumer<String> warnings, PluginInstances.Factory instanceFactory) {
        this.instanceFactory = instanceFactory;
        this.warnings = warnings;
    }

    /** Checks a point. */
    Measures check(Scenario scenario) {
        try {
            return Watchdog.call(Watchdog.startLimit(scenario.timeLimit()), () -> check(scenario, pluginsOf(scenario)));
        } catch (TimeLimitException e) {
            throw scenario.effective()
                    .at()
                    .mistake("a plugin does not start: " + Spec.describe(e, scenario.specs()))
                    .because(e);
        }
    }

    private PointPlugins pluginsOf(Scenario scenario) {
        List<String> fingerprints = Stream.concat(
                        scenario.specs().stream().map(spec -> spec.path() + spec.fingerprint()),
                        scenario.allocators().stream()
                                .map(each -> each.problem().fingerprint()))
                .toList();
        if (last == null || !last.fingerprints().equals(fingerprints)) {
            close();
            last = new PointPlugins(fingerprints, scenario, instanceFactory.create(scenario.specs()));
        }
        return last;
    }

    private Measures check(Scenario point, PointPlugins made) {
        Scenario plugins = made.scenario();
        PluginInstances instances = made.instances();
        Problems problems = new Problems(instances, point.source().spectrum(), point.seed(), point.timeLimit());
        List<Spec> others = Stream.concat(
                        plugins.source().specs().stream(),
                        plugins.metrics().stream().map(Scenario.LabelledMetric::spec))
                .toList();
        Mistakes mistakes = new Mistakes();
        List<Setup> setups = new ArrayList<>();
        for (NetworkSource.Size size : point.source().sizes()) {
            for (Scenario.LabelledAllocator each : plugins.allocators()) {
                mistakes.read(() -> problems.check(each.problem(), each.allocator(), others, size, warnings))
                        .ifPresent(setups::add);
            }
        }
        // The instances may be those of an earlier point, and know only its plugins.
        mistakes.check(() -> SamplingKey.check(point.sampling(), plugins, instances, warnings));
        mistakes.throwIfAny();
        plugins.allocators()
                .forEach(each -> refusals.computeIfAbsent(
                        each.protocol().fingerprint(),
                        unused -> problems.refutePricedForm(each.problem(), () -> firstNetwork(point))));
        plugins.allocators().forEach(each -> mistakes.check(() -> checkAnswers(each, point, instances, problems)));
        mistakes.throwIfAny();
        if (point.source() instanceof NetworkSource.Drawn drawn
                && plugins.source() instanceof NetworkSource.Drawn radio) {
            checkListeners(drawn, instances.get(radio.geometry(), Geometry.class), point.seed());
        }
        // All allocators of a point are scored by one objective.
        Setup setup = setups.get(0);
        Measure objective = plugins.allocators()
                .get(0)
                .problem()
                .objective()
                .map(spec -> PluginInstances.asking(
                        spec, () -> Measure.ofObjective(spec.offer().name(), setup.objective())))
                .orElse(Measure.SUM_RATE);
        return new Measures(
                Mistakes.readEach(
                        plugins.metrics(),
                        each -> measure(each, instances.get(each.spec(), Metric.class), objective, point.sampling())),
                objective,
                Mistakes.readEach(
                        plugins.metrics(),
                        each -> PluginInstances.asking(each.spec(), instances.get(each.spec(), Metric.class)::needs)));
    }

    /** Returns the refusal of an allocator's priced form, if a point that was checked has shown it to be wrong. */
    Optional<BadInputException> refusalOf(Scenario.LabelledAllocator allocator) {
        return refusals.getOrDefault(allocator.protocol().fingerprint(), Optional.empty());
    }

    /** Returns, by allocator, the added protocols that are wrong, or that no other added plugin shares the blame with. */
    Map<Integer, Plan.AddedForm> addedForms(Scenario point) {
        Map<Integer, Plan.AddedForm> forms = new TreeMap<>();
        for (int a = 0; a < point.allocators().size(); a++) {
            Scenario.LabelledAllocator each = point.allocators().get(a);
            Optional<String> protocol = each.problem().addedProtocol();
            boolean refuted = refusalOf(each).isPresent();
            if (protocol.isPresent() && (refuted || hasOnlyBundledProofs(each, point))) {
                forms.put(a, new Plan.AddedForm(protocol.get(), refuted));
            }
        }
        return forms;
    }

    private static boolean hasOnlyBundledProofs(Scenario.LabelledAllocator allocator, Scenario point) {
        return Stream.concat(
                        allocator.specs().stream(), point.metrics().stream().map(Scenario.LabelledMetric::spec))
                .flatMap(Spec::withParts)
                .map(Spec::offer)
                .filter(offer ->
                        Set.of(Kind.ALLOCATOR, Kind.BOUND, Kind.OBJECTIVE).contains(offer.kind()))
                .allMatch(offer -> offer.jar().isBundled());
    }

    /** The first trial shows answers that were made for other networks. */
    private void checkAnswers(
            Scenario.LabelledAllocator each, Scenario point, PluginInstances instances, Problems problems) {
        if (instances.get(each.allocator(), Allocator.class) instanceof PreparedAllocator prepared) {
            var unused = PluginInstances.asking(each.allocator(), () -> {
                // The instances may be those of an earlier point, which do not know this point's radio plugins.
                NamedNetwork network = firstNetwork(point);
                prepared.requireAnswer(problems.aimed(each.problem(), network, 0));
                return network;
            });
        }
    }

    private NamedNetwork firstNetwork(Scenario point) {
        try (PluginInstances radio = instanceFactory.create(point.source().specs())) {
            return point.source().network(new Streams(point.seed(), 0), radio);
        }
    }

    /** The first trial's layout shows a listener that stands on a node whose place is fixed. */
    private static void checkListeners(NetworkSource.Drawn source, Geometry geometry, long seed) {
        if (!source.listeners().all().isEmpty()) {
            source.listeners()
                    .requireApartFrom(PluginInstances.asking(
                            source.geometry(),
                            () -> Radio.place(geometry, source.band().relays(), source.users(), new Streams(seed, 0))));
        }
    }

    private static Measure measure(
            Scenario.LabelledMetric labelledMetric, Metric metric, Measure objective, Sampling sampling) {
        Offer offer = labelledMetric.spec().offer();
        // An added JAR may have a metric of this name from before relaylab had one, and that keeps its own unit.
        if (labelledMetric.isBundled("objective")) {
            return new Measure(labelledMetric.label(), offer.name(), objective.unit(), objective.better(), false, true);
        }
        try {
            return new Measure(
                    labelledMetric.label(),
                    offer.name(),
                    requireNonNull(metric.unit(), "unit() gives null"),
                    requireNonNull(metric.better(), "better() gives null"),
                    metric.isShare(),
                    metric.isReproducible(),
                    sampling);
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
