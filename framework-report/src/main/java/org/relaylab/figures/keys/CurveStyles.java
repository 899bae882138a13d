package org.relaylab.figures.keys;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.core.experiment.SweepColumn;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.Values;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.request.CurveStyle;
import org.relaylab.figures.request.CurveStyle.Target;
import org.relaylab.files.text.TypedText;
import org.relaylab.results.study.Axis;

/** Reads a figure's {@code styles}. */
final class CurveStyles {
    private static final List<String> KEYS = List.of("name", "colour", "color", "marker", "dash");
    private static final String BOUND = "bound";

    /** The hues are those of Okabe and Ito, which the default curves have too. */
    private static final Map<String, Integer> COLOURS = Map.of(
            "black", 0x000000,
            "grey", 0x777777,
            "gray", 0x777777,
            "red", 0xD55E00,
            "orange", 0xE69F00,
            "green", 0x009E73,
            "blue", 0x0072B2,
            "purple", 0xCC79A7);

    private CurveStyles() {}

    static Map<Target, CurveStyle> read(Node node, List<String> allocators, Optional<Axis> series) {
        Map<Target, CurveStyle> styles = new HashMap<>();
        Mistakes.readEach(
                Values.mapping(node, "`styles`", "{joint: {name: Proposed}}").entries(), entry -> {
                    Target target = target(new Node.Scalar(entry.at(), entry.key()), allocators, series);
                    Node.Mapping given = Values.mapping(entry.value(), "a style", "{name: Proposed, dash: solid}");
                    if (styles.put(target, style(given, "a style")) != null) {
                        throw entry.at().mistake("'" + entry.key() + "' has a style already. Join the two");
                    }
                    return target;
                });
        return Map.copyOf(styles);
    }

    /** Reads an allocator's label, {@code bound}, a value of the series, or a label and a value with a comma between. */
    private static Target target(Node key, List<String> allocators, Optional<Axis> series) {
        List<String> names =
                Stream.concat(allocators.stream(), Stream.of(BOUND)).toList();
        int index = Spelling.indexOf(key.text(), names);
        if (index >= 0) {
            return index < allocators.size() ? new Target(names.get(index), "") : Target.BOUND;
        }
        for (String label : allocators) {
            if (series.isPresent() && key.text().startsWith(label + ",")) {
                Node value = new Node.Scalar(key.at(), key.text().substring(label.length() + 1));
                return new Target(label, SweepColumn.cell(series.get(), value));
            }
        }
        return series.flatMap(axis -> new Mistakes().read(() -> new Target("", SweepColumn.cell(axis, key))))
                .orElseThrow(() -> key.at()
                        .mistake("unknown curve '" + key.text() + "' in `styles`."
                                + Spelling.suggestion(key.text(), names)
                                + " Use one of: " + String.join(", ", names)
                                + series.map(axis -> ", or a value of " + axis.key())
                                        .orElse("")));
    }

    /** Reads one style from a map that may have some more keys. */
    static CurveStyle style(Node.Mapping given, String owner, String... moreKeys) {
        Values.requireKeys(
                given, owner, Stream.concat(Stream.of(moreKeys), KEYS.stream()).toList());
        FigureKeys keys = new FigureKeys(given);
        CurveStyle style = new CurveStyle(
                keys.read("name", FigureKeys::label),
                keys.read("colour", CurveStyles::colour).or(() -> keys.read("color", CurveStyles::colour)),
                keys.read(
                        "marker",
                        node -> FigureKeys.choice(
                                node,
                                "marker",
                                EnumSet.complementOf(EnumSet.of(Marker.BAR)).toArray(Marker[]::new))),
                keys.read("dash", node -> FigureKeys.choice(node, "dash", CurveStyle.Dash.values())));
        keys.throwIfAny();
        if (style.marker().equals(Optional.of(Marker.NONE)) && style.dash().equals(Optional.of(CurveStyle.Dash.NONE))) {
            throw given.at().mistake("a curve with no marker and no line shows nothing. Give it one of them");
        }
        return style;
    }

    private static int colour(Node node) {
        String text = TypedText.fold(node.text());
        if (text.matches("#?[0-9a-f]{6}")) {
            return Integer.parseInt(text.replace("#", ""), 16);
        }
        return Optional.ofNullable(COLOURS.get(text))
                .orElseThrow(() -> node.at()
                        .mistake("'" + node.text()
                                + "' is no colour. Write six hex digits in quotes, like '#0072b2', or one of: "
                                + String.join(
                                        ", ", COLOURS.keySet().stream().sorted().toList())));
    }
}
