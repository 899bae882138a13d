package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Metric;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.host.options.InputFiles;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Study;

/** Visits every sweep point once, and keeps what the experiment as a whole needs of it. */
final class SweepScan {
    /** Points mostly share their mistakes, so reading on past this many would only take time. */
    private static final int POINTS_AFTER_A_MISTAKE = 100;

    private final Sweep sweep;
    private final SortedMap<Integer, Plan.Point> points = new TreeMap<>();
    private final Set<PluginJar> jars = new LinkedHashSet<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final List<SortedMap<Integer, Node.Entry>> sweptValues;
    private final Set<Integer> needOutcomes = new HashSet<>();
    private List<Measure> measures = List.of();
    private Node.@Nullable Mapping first;
    private Sampling sampling = Sampling.PLAIN;
    private long mostGains;

    /** A wrong priced form refuses the experiment. Beside other protocols, it only costs its own points their bounds. */
    private final Set<BadInputException> wrongForms = new LinkedHashSet<>();

    private boolean hasSoundForm;

    private SweepScan(Sweep sweep) {
        this.sweep = sweep;
        this.sweptValues = sweep.keys().stream()
                .<SortedMap<Integer, Node.Entry>>map(key -> new TreeMap<>())
                .toList();
    }

    /**
     * Reads and checks the points. The scan is complete only if no mistake was noted.
     *
     * @param toRun gives what will be run in a point's place, whose plugins are made and asked
     */
    static SweepScan of(
            Sweep sweep,
            IntFunction<Scenario> scenarios,
            UnaryOperator<Scenario> toRun,
            Mistakes mistakes,
            Consumer<String> warnings) {
        SweepScan scan = new SweepScan(sweep);
        try (Preflight preflight = new Preflight(warnings)) {
            int late = 0;
            for (int point : sweep.inOrderOfChecking().toArray()) {
                mistakes.check(() -> scan.visit(point, scenarios.apply(point), toRun, preflight));
                if (!mistakes.isEmpty() && ++late > POINTS_AFTER_A_MISTAKE) {
                    break;
                }
            }
        }
        if (scan.hasSoundForm) {
            scan.wrongForms.forEach(refusal -> warnings.accept(refusal.getMessage()));
        } else {
            scan.wrongForms.forEach(mistakes::add);
        }
        return scan;
    }

    private void visit(int point, Scenario scenario, UnaryOperator<Scenario> toRun, Preflight preflight) {
        first = first == null ? scenario.effective() : first;
        sampling = scenario.sampling();
        Preflight.Measures checked = preflight.check(toRun.apply(scenario));
        keepMeasures(scenario, checked.metrics());
        IntStream.range(0, checked.needs().size())
                // An episode's scores are means, which say nothing of its frames.
                .filter(m -> checked.needs().get(m) != Metric.Needs.SCORES || sampling.episodes())
                .forEach(needOutcomes::add);
        points.put(
                point,
                scenario.plan(checked.objective(), checked.provedOnDemand()).with(preflight.addedForms(scenario)));
        scenario.allocators()
                .forEach(each -> preflight.refusalOf(each).ifPresentOrElse(wrongForms::add, () -> hasSoundForm = true));
        jars.addAll(scenario.jars());
        scenario.files().forEach(files::add);
        int limits = scenario.allocators().get(0).problem().limits().size();
        scenario.source().sizes().forEach(size -> mostGains = Math.max(mostGains, size.gains(limits)));
        for (int key = 0; key < sweptValues.size(); key++) {
            Sweep.Key swept = sweep.keys().get(key);
            sweptValues
                    .get(key)
                    .computeIfAbsent(
                            sweep.valueIndex(point, key),
                            index -> sweptValue(swept.path(), swept.values().get(index), scenario));
        }
    }

    private void keepMeasures(Scenario scenario, List<Measure> metrics) {
        measures = measures.isEmpty() ? metrics : measures;
        for (int m = 0; m < metrics.size(); m++) {
            requireSameObjectiveColumn(scenario, measures.get(m), metrics.get(m));
        }
        if (IntStream.range(0, metrics.size())
                .anyMatch(m -> !metrics.get(m).unit().equals(measures.get(m).unit())
                        || metrics.get(m).share() != measures.get(m).share())) {
            throw scenario.effective()
                    .at()
                    .mistake("the sweep changes a metric's unit or kind, so its values fit no one column."
                            + " List both metrics under `metrics`");
        }
    }

    private static void requireSameObjectiveColumn(Scenario scenario, Measure first, Measure here) {
        if (first.type().equals("objective")
                && here.type().equals("objective")
                && !(first.unit().equals(here.unit()) && first.better() == here.better())) {
            throw scenario.effective()
                    .get("objective")
                    .orElse(scenario.effective())
                    .at()
                    .mistake("the sweep changes the objective's unit or direction, so the values of the metric '"
                            + here.label()
                            + "' fit no one column. Use metrics that keep their unit, such as rate, power and gap");
        }
    }

    private static Node.Entry sweptValue(KeyPath path, Node written, Scenario scenario) {
        String cause = scenario.source() instanceof NetworkSource.Stored
                ? ", since the networks come from a file. Remove it, or remove `networks`"
                : ". Sweep the key that holds it";
        Node.Entry found = path.find(scenario.effective())
                .orElseThrow(() -> path.at().mistake("sweeping '" + path + "' would change nothing" + cause));
        // One number for an option that takes a list stays a number, so that it has a place on an axis.
        List<Node> items = found.value().items();
        return written instanceof Node.Scalar && items.size() == 1
                ? new Node.Entry(found.at(), found.key(), items.get(0))
                : found;
    }

    /** Returns the first point that could be read, as the effective experiment writes it. */
    Optional<Node.Mapping> first() {
        return Optional.ofNullable(first);
    }

    /** Returns whether every value of every sweep key was read. */
    boolean hasWholeSweep() {
        return IntStream.range(0, sweptValues.size())
                .allMatch(key -> sweptValues.get(key).size()
                        == sweep.keys().get(key).values().size());
    }

    /** Returns each sweep key with the list of its values, both as the effective experiment writes them. */
    List<Node.Entry> sweep() {
        return sweptValues.stream()
                .filter(values -> !values.isEmpty())
                .map(values -> {
                    Node.Entry any = values.values().iterator().next();
                    List<Node> items =
                            values.values().stream().map(Node.Entry::value).toList();
                    return new Node.Entry(any.at(), any.key(), new Node.Sequence(any.at(), items));
                })
                .toList();
    }

    List<PluginJar> jars() {
        return List.copyOf(jars);
    }

    /** Returns the experiment, once the scan is complete. */
    Experiment experiment(
            Study study,
            IntFunction<Scenario> scenarios,
            Node.Mapping effective,
            List<Path> overlays,
            InputFiles hashes) {
        List<Path> all =
                Stream.concat(files.stream(), overlays.stream()).distinct().toList();
        Plan plan = new Plan(study, List.copyOf(points.values()));
        return new Experiment(
                plan, scenarios, effective, jars(), all, overlays, hashes, mostGains, Set.copyOf(needOutcomes));
    }

    List<Measure> measures() {
        return measures;
    }

    Sampling sampling() {
        return sampling;
    }
}
