package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.document.BadInputException;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.PluginJar;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Plan;

/** Visits every sweep point once, and keeps what the experiment as a whole needs of it. */
final class Survey {
    /** Points mostly share their mistakes, so reading on past this many would only take time. */
    private static final int MOST_BAD_POINTS = 20;

    final List<Plan.Point> points = new ArrayList<>();
    final Set<PluginJar> jars = new LinkedHashSet<>();
    final Set<Path> files = new LinkedHashSet<>();
    /** For each sweep key, each of its values as the effective experiment writes it. */
    final List<List<Node.Entry>> sweptValues = new ArrayList<>();

    List<Measure> measures = List.of();

    @Nullable
    Scenario first;

    long mostGains;

    private final Sweep sweep;

    Survey(Sweep sweep) {
        this.sweep = sweep;
        sweep.keys().forEach(key -> sweptValues.add(new ArrayList<>()));
    }

    void visitAll(IntFunction<Scenario> scenarios, Mistakes mistakes, Consumer<String> warnings) {
        try (Preflight preflight = new Preflight(warnings)) {
            int bad = 0;
            for (int point = 0; point < sweep.points() && bad < MOST_BAD_POINTS; point++) {
                try {
                    Scenario scenario = scenarios.apply(point);
                    first = first == null ? scenario : first;
                    visit(point, scenario, preflight.check(scenario));
                } catch (BadInputException mistake) {
                    mistakes.add(mistake);
                    bad++;
                }
            }
        }
    }

    private void visit(int point, Scenario scenario, List<Measure> metrics) {
        if (!measures.isEmpty()
                && IntStream.range(0, metrics.size())
                        .anyMatch(m ->
                                !metrics.get(m).unit().equals(measures.get(m).unit())
                                        || metrics.get(m).share()
                                                != measures.get(m).share())) {
            throw scenario.effective()
                    .at()
                    .mistake(
                            "the sweep changes a metric's unit or kind, so its values fit no one column. List both metrics under `metrics`");
        }
        measures = measures.isEmpty() ? metrics : measures;
        points.add(scenario.plan());
        scenario.specs().stream()
                .flatMap(Spec::withParts)
                .forEach(spec -> jars.add(spec.offer().jar()));
        scenario.files().forEach(files::add);
        scenario.source()
                .sizes()
                .forEach(size -> mostGains = Math.max(mostGains, (2L * size.relays() + 1) * size.subcarriers()));
        for (int key = 0; key < sweptValues.size(); key++) {
            KeyPath path = sweep.keys().get(key).path();
            if (sweep.valueIndex(point, key) == sweptValues.get(key).size()) {
                sweptValues
                        .get(key)
                        .add(
                                path.find(scenario.effective())
                                        .orElseThrow(
                                                () -> path.at()
                                                        .mistake(
                                                                "sweeping '" + path
                                                                        + "' would change nothing, since the networks come from a file. Remove it, or remove `networks`")));
            }
        }
    }
}
