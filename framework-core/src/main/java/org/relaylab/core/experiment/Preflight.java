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
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relaylab.api.Allocator;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Metric;
import org.relaylab.api.PreparedAllocator;
import org.relaylab.api.Setup;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Mistakes;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Radio;
import org.relaylab.model.trial.Streams;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Sampling;

/** Makes each point's plugins and lets them refuse it, so that no run ends hours in at a point that could not work. */
final class Preflight implements AutoCloseable {
    private final Consumer<String> warnings;

    /** Most plugins are the same at the next point, and are then not made again. */
    private final PluginInstances instances = new PluginInstances();

    /** By a protocol's fingerprint: the refusal of its priced form, at the first point that has it. */
    private final Map<String, Optional<BadInputException>> refusals = new ConcurrentHashMap<>();

    /**
     * What a point's metrics and its objective say of themselves.
     *
     * @param provedOnDemand the problems that get a bound only because a metric reads it
     */
    record Measures(
            List<Measure> metrics, Measure objective, List<Metric.Needs> needs, List<ProblemSpec> provedOnDemand) {}

    Preflight(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Checks a point. */
    Measures check(Scenario point) {
        instances.keepOnly(point.specs());
        return PluginInstances.starting(point.specs(), point.effective().at(), point.timeLimit(), () -> ask(point));
    }

    private Measures ask(Scenario point) {
        Problems problems = new Problems(instances, point);
        List<Spec> others = Stream.of(
                        point.source().specs().stream(),
                        point.states().stream(),
                        point.metrics().stream().map(Scenario.LabelledMetric::spec))
                .flatMap(Function.identity())
                .toList();
        Mistakes mistakes = new Mistakes();
        List<Setup> setups = new ArrayList<>();
        for (NetworkSource.Size size : point.source().sizes()) {
            for (Scenario.LabelledAllocator each : point.allocators()) {
                mistakes.read(() -> problems.check(each.problem(), each.allocator(), others, size, warnings))
                        .ifPresent(setups::add);
            }
        }

        mistakes.check(() -> SamplingKey.check(point.sampling(), point, instances, warnings));
        mistakes.throwIfAny();
        point.frames().ifPresent(frames -> FramesKey.check(frames, point, instances));
        point.allocators().forEach(each -> problems.probeRates(each.problem(), () -> firstNetwork(point)));
        point.allocators()
                .forEach(each -> refusals.computeIfAbsent(
                        each.protocol().fingerprint(),
                        unused -> problems.refutePricedForm(each.problem(), () -> firstNetwork(point))));
        point.allocators().forEach(each -> mistakes.check(() -> checkAnswers(each, point, problems)));
        mistakes.throwIfAny();
        if (point.source() instanceof NetworkSource.Drawn drawn
                && !drawn.listeners().all().isEmpty()) {
            checkListeners(drawn, point.seed());
        }

        // All allocators of a point are scored by one objective.
        Setup setup = setups.get(0);
        Measure objective = point.allocators()
                .get(0)
                .problem()
                .objective()
                .map(spec -> PluginInstances.asking(
                        spec, () -> Measure.ofObjective(spec.offer().name(), setup.objective())))
                .orElse(Measure.SUM_RATE);
        return new Measures(
                Mistakes.readEach(point.metrics(), each -> measure(each, objective, point.sampling())),
                objective,
                Mistakes.readEach(
                        point.metrics(),
                        each -> PluginInstances.asking(each.spec(), instances.get(each.spec(), Metric.class)::needs)),
                point.allocators().stream()
                        .map(Scenario.LabelledAllocator::problem)
                        .filter(problems::provesOnDemand)
                        .toList());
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
    private void checkAnswers(Scenario.LabelledAllocator each, Scenario point, Problems problems) {
        if (instances.get(each.allocator(), Allocator.class) instanceof PreparedAllocator prepared) {
            var unused = PluginInstances.asking(each.allocator(), () -> {
                prepared.requireAnswer(problems.aimed(each.problem(), firstNetwork(point), problems.streams(0)));
                return prepared;
            });
        }
    }

    private NamedNetwork firstNetwork(Scenario point) {
        return point.source().network(new Streams(point.seed(), 0), instances);
    }

    /** The first trial's layout shows a listener that stands on a node whose place is fixed. */
    private void checkListeners(NetworkSource.Drawn source, long seed) {
        Geometry geometry = instances.get(source.geometry(), Geometry.class);
        Supplier<Layout> layout =
                () -> Radio.place(geometry, source.band().relays(), source.users(), new Streams(seed, 0));
        source.listeners().requireApartFrom(PluginInstances.asking(source.geometry(), layout));
    }

    private Measure measure(Scenario.LabelledMetric each, Measure objective, Sampling sampling) {
        Spec spec = each.spec();
        String type = spec.offer().name();
        // An added JAR may have a metric of this name, and that keeps its own unit.
        if (each.isBundled("objective")) {
            return new Measure(each.label(), type, objective.unit(), objective.better(), false, true, sampling);
        }
        Metric metric = instances.get(spec, Metric.class);
        try {
            String unit = requireNonNull(metric.unit(), "unit() gives null");
            Metric.Better better = requireNonNull(metric.better(), "better() gives null");
            return new Measure(each.label(), type, unit, better, metric.isShare(), metric.isReproducible(), sampling);
        } catch (RuntimeException | Error e) {
            throw spec.at().mistake(spec.describe(e)).because(e);
        }
    }

    @Override
    public void close() {
        instances.close();
    }
}
