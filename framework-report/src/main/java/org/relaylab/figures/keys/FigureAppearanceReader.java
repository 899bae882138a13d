package org.relaylab.figures.keys;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.core.experiment.DrawingCheck.Names;
import org.relaylab.core.experiment.DrawnFiles;
import org.relaylab.core.experiment.SweepColumn;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.figures.request.AxisChoice;
import org.relaylab.figures.request.AxisLimits;
import org.relaylab.figures.request.CurveStyle;
import org.relaylab.figures.request.FigureAppearance;
import org.relaylab.figures.request.FigureAppearance.LegendPlace;
import org.relaylab.figures.request.FigureSubject;
import org.relaylab.figures.request.FigureSubject.Kind;
import org.relaylab.figures.request.Overlay;
import org.relaylab.figures.wording.Caption;
import org.relaylab.files.text.Dimension;
import org.relaylab.results.study.Axis;

/** Reads the keys that say how a figure looks. */
final class FigureAppearanceReader {
    static final List<String> KEYS = List.of(
            "y",
            "xScale",
            "xLabel",
            "yLabel",
            "colourLabel",
            "xLimits",
            "yLimits",
            "colourLimits",
            "width",
            "legend",
            "styles",
            "overlays");

    private static final List<String> SCALES = List.of("linear", "log");
    private static final double INCH = 0.0254;
    private static final int MOST_OVERLAYS = 12;
    /** Figures hold numbers to seven digits, so the ends of an axis must differ before that. */
    private static final double NARROWEST_AXIS = 1e-5;

    private final Node.Mapping given;
    private final Names known;
    private final FigureSubject subject;
    private final Kind kind;
    private final Optional<Axis> along;
    private final FigureKeys keys;

    FigureAppearanceReader(Node.Mapping given, Names known, FigureSubject subject) {
        this.given = given;
        this.known = known;
        this.subject = subject;
        kind = subject.kind().orElse(Kind.LINE);
        along = subject.sweep().along(kind, known.axes());
        keys = new FigureKeys(given);
    }

    /** Returns whether a heat map's {@code y} is the sweep key of its rows, and not the scale of its values. */
    static boolean yNamesRows(Node.Mapping figure) {
        return figure.get("y")
                .filter(y -> Spelling.indexOf(y.text(), SCALES) < 0)
                .isPresent();
    }

    FigureAppearance read() {
        refuseKeysWithoutEffect();
        boolean isHeatmap = kind == Kind.HEATMAP;
        String values = isHeatmap ? "colour" : "y";
        Optional<Boolean> y = isHeatmap && yNamesRows(given) ? Optional.empty() : isLog("y");
        FigureAppearance appearance = new FigureAppearance(
                axis("x", isLog("xScale"), kind == Kind.LINE ? along : Optional.empty()),
                axis(values, y, Optional.empty()),
                isHeatmap ? keys.read("yLabel", FigureKeys::label) : Optional.empty(),
                keys.read("width", FigureAppearanceReader::width).orElse(FigureAppearance.COLUMN_WIDTH),
                keys.read("legend", node -> FigureKeys.choice(node, "place of a legend", LegendPlace.values()))
                        .orElse(LegendPlace.ABOVE),
                keys.read(
                                "styles",
                                node -> CurveStyles.read(
                                        node,
                                        known.allocators(),
                                        subject.sweep().series(known.axes())))
                        .orElse(Map.of()),
                keys.read("overlays", this::overlays).orElse(List.of()));
        keys.throwIfAny();
        return appearance;
    }

    private void refuseKeysWithoutEffect() {
        if (kind == Kind.HEATMAP) {
            keys.refuse("is not for a heat map, whose cells `at` chooses", "xScale", "xLimits", "yLimits");
            keys.refuse("is not for a heat map, which has no curves", "legend", "overlays");
            return;
        }
        keys.refuse("is only for `kind: heatmap`", "colourLabel", "colourLimits");
        if (kind == Kind.LINE && along.filter(Axis::numeric).isEmpty()) {
            keys.refuse(
                    "needs a sweep of numbers for the x axis, or `kind: cdf`, but this figure has neither",
                    "xScale",
                    "xLimits",
                    "overlays");
        }
    }

    private Optional<Boolean> isLog(String key) {
        return keys.read(key, node -> Spelling.require("scale", Values.text(node), SCALES, node.at()) == 1);
    }

    private AxisChoice axis(String name, Optional<Boolean> isLog, Optional<Axis> swept) {
        Map<String, AxisLimits> limits = byMetric(name + "Limits", node -> {
            AxisLimits read = limits(node, swept);
            if (isLog.orElse(false) && !read.arePositive()) {
                throw node.at().mistake("a log axis has no place for 0 or less. Raise the limit, or write auto for it");
            }
            return read;
        });
        return new AxisChoice(byMetric(name + "Label", FigureKeys::label), isLog, limits);
    }

    /** Reads one value for the whole figure, or a map with a value for some of its metrics. */
    private <T> Map<String, T> byMetric(String key, Function<Node, T> reader) {
        return keys.read(
                        key,
                        node -> node instanceof Node.Mapping map
                                ? map.entries().stream()
                                        .collect(Collectors.toMap(
                                                entry -> FigureKeys.name(
                                                        new Node.Scalar(entry.at(), entry.key()),
                                                        "metric",
                                                        subject.metrics()),
                                                entry -> reader.apply(entry.value()),
                                                (first, second) -> second))
                                : Map.of(AxisChoice.ALL, reader.apply(node)))
                .orElse(Map.of());
    }

    private static AxisLimits limits(Node node, Optional<Axis> swept) {
        if (node.items().size() != 2) {
            throw node.at().mistake("an axis has two limits. Write them like [0, 70] or [0, auto]");
        }
        double min = limit(node.items().get(0), swept, Double.NEGATIVE_INFINITY);
        double max = limit(node.items().get(1), swept, Double.POSITIVE_INFINITY);
        if (min >= max) {
            throw node.at().mistake("the first limit must be less than the second. Write the lower one first");
        }
        if (max - min < NARROWEST_AXIS * Math.max(Math.abs(min), Math.abs(max))) {
            throw node.at().mistake("these limits are too close for an axis. Let them differ in the first five digits");
        }
        return new AxisLimits(min, max);
    }

    private static double limit(Node node, Optional<Axis> swept, double ifAuto) {
        if (Spelling.indexOf(node.text(), List.of("auto")) == 0) {
            return ifAuto;
        }
        double limit = swept.map(axis -> SweepColumn.number(axis, node))
                .orElseGet(() -> Values.number(node))
                .doubleValue();
        if (Math.abs(limit) > 1e290 || (limit != 0 && Math.abs(limit) < 1e-290)) {
            throw node.at()
                    .mistake("no axis can end at " + node.text() + ". Use a size from 1e-290 to 1e290, 0 or auto");
        }
        return limit;
    }

    private static double width(Node node) {
        double metres = Values.quantity(node, Dimension.LENGTH).si();
        if (metres < 2 * INCH || metres > 20 * INCH) {
            throw node.at()
                    .mistake(
                            "a figure cannot be " + node.text() + " wide. Use 2 in to 20 in; an IEEE column is 3.5 in");
        }
        return metres / INCH * 72;
    }

    private List<Overlay> overlays(Node list) {
        List<Overlay> curves =
                Mistakes.readEach(list.items().stream().limit(MOST_OVERLAYS + 1).toList(), this::overlay).stream()
                        .flatMap(List::stream)
                        .toList();
        if (curves.size() > MOST_OVERLAYS) {
            throw list.at().mistake("a figure holds at most " + MOST_OVERLAYS + " curves from overlays. Remove some");
        }
        return curves;
    }

    /** Returns a file's curves. The only one is named after the file, and several after their columns. */
    private List<Overlay> overlay(Node item) {
        CurveStyle style = CurveStyles.style(DrawnFiles.keysOf(item), "an overlay", "file");
        Node name = DrawnFiles.fileOf(item);
        Path file = Values.file(name);
        List<Overlay> curves = name.at().blame(() -> OverlayFile.read(file, axisNames()));
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Optional<String> chosen = style.name();
        return curves.stream()
                .map(curve -> new Overlay(
                        curves.size() == 1
                                ? chosen.orElse(stem)
                                : chosen.map(start -> start + ", ").orElse("") + curve.name(),
                        style,
                        curve.points()))
                .toList();
    }

    private OverlayFile.AxisNames axisNames() {
        List<String> metric = List.of(
                subject.metrics().get(0), Caption.nameOfMetric(subject.metrics().get(0)));
        List<String> x = switch (kind) {
            case CDF -> metric;
            case SCATTER -> subject.against().stream().toList();
            case TRACE -> subject.overTime() ? List.of("time") : List.of("iteration", "step");
            case LINE, HEATMAP ->
                along.stream()
                        .flatMap(axis -> Stream.concat(
                                Stream.of(axis.key(), Caption.of(axis).name()),
                                Stream.of(axis.key().split("\\."))))
                        .toList();
        };
        return new OverlayFile.AxisNames(
                withLabel("x", x),
                withLabel("y", kind == Kind.CDF ? List.of("cdf", "probability") : metric),
                along.filter(axis -> kind == Kind.LINE).map(Axis::unit).orElse(""));
    }

    private List<String> withLabel(String axis, List<String> names) {
        Optional<String> label =
                given.get(axis + "Label").filter(Node.Scalar.class::isInstance).map(Node::text);
        return Stream.of(Stream.of(axis), label.stream(), names.stream())
                .flatMap(some -> some)
                .toList();
    }
}
