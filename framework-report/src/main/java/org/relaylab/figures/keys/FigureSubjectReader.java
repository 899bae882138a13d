package org.relaylab.figures.keys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.core.experiment.DrawingCheck.Names;
import org.relaylab.core.experiment.SweepColumn;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.figures.request.FigureSubject;
import org.relaylab.figures.request.FigureSubject.Kind;
import org.relaylab.figures.request.SweepChoice;
import org.relaylab.host.options.Binder;
import org.relaylab.model.trial.Records;
import org.relaylab.model.trial.Timelines;
import org.relaylab.results.study.Axis;

/** Reads the keys that say which results a figure shows. */
final class FigureSubjectReader {
    static final List<String> KEYS =
            List.of("kind", "metrics", "allocators", "x", "series", "at", "relativeTo", "recorded", "state", "trial");

    /** The bundled solvers record their bound under this name after each step. */
    private static final String BOUND = "bound";

    private final Node.Mapping given;
    private final Names known;
    private final FigureKeys keys;

    FigureSubjectReader(Node.Mapping given, Names known) {
        this.given = given;
        this.known = known;
        keys = new FigureKeys(given);
    }

    FigureSubject read(Optional<String> name) {
        Optional<Kind> chosen = given.get("kind").map(node -> FigureKeys.choice(node, "kind of figure", Kind.values()));
        Kind kind = chosen.orElse(Kind.LINE);
        refuseKeysOfOtherKinds(kind);
        Optional<String> against = kind == Kind.SCATTER ? keys.read("x", this::metric) : Optional.empty();
        boolean overTime = kind == Kind.TRACE
                && known.sampling().episodes()
                && given.get("recorded").isEmpty();
        List<String> states = kind == Kind.TRACE ? states(overTime) : List.of();
        List<String> metrics = kind == Kind.TRACE && !overTime ? recordedNames() : shown(states, name, against);
        List<String> allocators = keys.read("allocators", list -> FigureKeys.list(list, "allocator", this::allocator))
                .orElse(known.allocators());
        Optional<String> relativeTo = keys.read("relativeTo", this::allocator);
        int stored = overTime ? Timelines.STORED_EPISODES : Records.STORED_TRIALS;
        Optional<Integer> trial =
                keys.read("trial", node -> (int) Values.whole(node, "a trace's trial", 0, stored - 1));
        SweepChoice sweep = sweep(kind);
        keys.throwIfAny();
        if (kind == Kind.SCATTER && against.isEmpty()) {
            throw given.at().mistake("a scatter needs a metric for its x axis. Add one, as in `x: time`");
        }
        if (kind == Kind.HEATMAP && metrics.size() > 1) {
            throw given.get("metrics")
                    .orElse(given)
                    .at()
                    .mistake("a heat map shows one metric. Give each its own figure");
        }
        return new FigureSubject(
                chosen,
                metrics,
                allocators,
                kind == Kind.HEATMAP ? withRows(sweep) : sweep,
                against,
                relativeTo,
                trial,
                overTime,
                states);
    }

    private List<String> states(boolean overTime) {
        if (!overTime) {
            keys.refuse(
                    known.sampling().episodes() ? "and `recorded` both say what a trace shows" : "needs `frames`",
                    "state");
            return List.of();
        }
        return keys.read("state", list -> FigureKeys.list(list, "state", Values::text))
                .orElse(List.of());
    }

    /** Returns the states, and then the metrics. */
    private List<String> shown(List<String> states, Optional<String> name, Optional<String> against) {
        List<String> metrics = keys.read("metrics", list -> FigureKeys.list(list, "metric", this::metric))
                .orElseGet(() -> states.isEmpty() ? List.of(defaultMetric(name, against)) : List.of());
        return Stream.concat(states.stream(), metrics.stream()).distinct().toList();
    }

    private void refuseKeysOfOtherKinds(Kind kind) {
        if (kind != Kind.TRACE) {
            keys.refuse("is only for `kind: trace`", "recorded", "state", "trial");
        }
        if (kind == Kind.CDF || kind == Kind.TRACE) {
            if (known.sampling().splits()) {
                keys.refuse("asks for the values of single networks, which splitting does not keep", "kind");
            }
            keys.refuse("is only for the kinds line, heatmap and scatter", "x", "relativeTo");
        }
    }

    private String metric(Node node) {
        return FigureKeys.name(node, "metric", known.metrics());
    }

    private String allocator(Node node) {
        return FigureKeys.name(node, "allocator", known.allocators());
    }

    private String defaultMetric(Optional<String> name, Optional<String> against) {
        return name.filter(known.metrics()::contains)
                .or(() -> known.metrics().stream()
                        .filter(metric -> !against.equals(Optional.of(metric)))
                        .findFirst())
                .orElse(known.metrics().get(0));
    }

    private List<String> recordedNames() {
        if (given.get("recorded").isPresent()) {
            keys.refuse("and `recorded` both say what a trace shows", "metrics");
        }
        return keys.read("recorded", list -> FigureKeys.list(list, "recorded name", Values::text))
                .or(() -> keys.read("metrics", list -> FigureKeys.list(list, "metric", this::recordedName)))
                .orElseGet(() -> List.of(known.writtenMetrics().stream()
                        .flatMap(metric -> recordedBy(metric).stream())
                        .findFirst()
                        .orElse(BOUND)));
    }

    private String recordedName(Node node) {
        String label = metric(node);
        return known.writtenMetrics().stream()
                .skip(known.metrics().indexOf(label))
                .limit(1)
                .flatMap(metric -> recordedBy(metric).stream())
                .findFirst()
                .or(() -> Optional.of(label).filter(BOUND::equals))
                .orElseThrow(() -> node.at()
                        .mistake("a trace shows what allocators record, but the metric '" + label
                                + "' is not of the type `recorded`. In place of `metrics`, write `recorded: NAME`"));
    }

    private static Optional<String> recordedBy(Node metric) {
        Node.Mapping options = Binder.asMap(metric);
        return options.get("type")
                .filter(type -> Spelling.indexOf(type.text(), List.of("recorded")) == 0)
                .flatMap(type -> options.get("name"))
                .map(Values::text);
    }

    private SweepChoice sweep(Kind kind) {
        Optional<String> x = kind == Kind.LINE || kind == Kind.HEATMAP ? sweepKey("x") : Optional.empty();
        String ofSeries = kind == Kind.HEATMAP && FigureAppearanceReader.yNamesRows(given) ? "y" : "series";
        if (ofSeries.equals("y")) {
            keys.refuse("and `y` both name the rows of this heat map", "series");
        }
        Optional<String> series = sweepKey(ofSeries);
        if (x.isPresent() && x.equals(series)) {
            keys.refuse("names the same sweep key as `x`", ofSeries);
        }
        return new SweepChoice(x, series, keys.read("at", this::at).orElse(Map.of()));
    }

    private Optional<String> sweepKey(String key) {
        return keys.read(key, node -> axis(node).key());
    }

    private Axis axis(Node node) {
        List<String> swept = known.axes().stream().map(Axis::key).toList();
        if (swept.isEmpty()) {
            throw node.at()
                    .mistake("this figure names the sweep key '" + node.text()
                            + "', but nothing is swept. Add it under `sweep`, or remove it here");
        }
        return known.axes().get(swept.indexOf(FigureKeys.name(node, "sweep key", swept)));
    }

    private Map<String, List<String>> at(Node node) {
        Map<String, List<String>> cells = new HashMap<>();
        Mistakes.readEach(Values.mapping(node, "`at`", "{protocol: df}").entries(), entry -> {
            Axis axis = axis(new Node.Scalar(entry.at(), entry.key()));
            cells.put(axis.key(), FigureKeys.list(entry.value(), "value", value -> SweepColumn.cell(axis, value)));
            return axis;
        });
        return Map.copyOf(cells);
    }

    /** A heat map's columns are the first free key and its rows the second, unless the user chose them. */
    private SweepChoice withRows(SweepChoice sweep) {
        Optional<String> x = sweep.along(Kind.HEATMAP, known.axes()).map(Axis::key);
        Optional<String> rows = sweep.series()
                .or(() -> new SweepChoice(x, Optional.empty(), sweep.at())
                        .free(known.axes()).stream().map(Axis::key).findFirst());
        if (x.isEmpty() || rows.isEmpty()) {
            throw given.at()
                    .mistake(
                            "a heat map needs two sweep keys that `at` does not fix. Sweep another key, or use `kind: line`");
        }
        return new SweepChoice(x, rows, sweep.at());
    }
}
