package org.relaylab.core.experiment;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relaylab.api.units.Metres;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.Spelling;
import org.relaylab.core.document.Values;
import org.relaylab.core.study.FigureRequest;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Study;
import org.relaylab.files.text.Dimension;

/** Reads the {@code figures} key. It needs only labels, so that figures can be redone without any plugin. */
public final class Figures {
    private static final List<String> KEYS = List.of("name", "metrics", "allocators", "y", "width");
    private static final double INCH = 0.0254;

    private Figures() {}

    /** Reads the figures that an experiment asks for; none means the default ones. */
    public static List<FigureRequest> read(Node experiment, Study study) {
        return read(
                Values.mapping(experiment, "an experiment", "`allocators: [joint]`"),
                study.metrics().stream().map(Measure::label).toList(),
                study.allocators());
    }

    static List<FigureRequest> read(Node.Mapping experiment, List<String> metrics, List<String> allocators) {
        Set<String> names = new HashSet<>();
        return Mistakes.readEach(experiment.get("figures").map(Node::items).orElse(List.of()), item -> {
            FigureRequest figure = figure(
                    Values.mapping(item, "a figure", "{name: gain, metrics: [rate], y: log}"), metrics, allocators);
            if (!names.add(figure.name())) {
                throw item.at().mistake("two figures have the name '" + figure.name() + "'. Give each its own `name`");
            }
            return figure;
        });
    }

    private static FigureRequest figure(Node.Mapping given, List<String> metrics, List<String> allocators) {
        Mistakes mistakes = new Mistakes();
        mistakes.check(() -> Values.requireKeys(given, "a figure", KEYS));
        Optional<String> name = given.get("name").flatMap(node -> mistakes.read(() -> Values.text(node)));
        Optional<List<String>> shown =
                given.get("metrics").flatMap(node -> mistakes.read(() -> labels(node, "metric", metrics)));
        Optional<List<String>> drawn =
                given.get("allocators").flatMap(node -> mistakes.read(() -> labels(node, "allocator", allocators)));
        Optional<FigureRequest.Scale> scale = given.get("y")
                .flatMap(node -> mistakes.read(
                        () -> Spelling.require("scale", Values.text(node), List.of("linear", "log"), node.at()) == 0
                                ? FigureRequest.Scale.LINEAR
                                : FigureRequest.Scale.LOG));
        Optional<Metres> width = given.get("width").flatMap(node -> mistakes.read(() -> width(node)));
        mistakes.throwIfAny();
        List<String> chosen =
                shown.orElse(List.of(name.filter(metrics::contains).orElse(metrics.get(0))));
        return new FigureRequest(name.orElse(chosen.get(0)), chosen, drawn.orElse(allocators), scale, width);
    }

    private static List<String> labels(Node list, String what, List<String> known) {
        if (list.items().isEmpty()) {
            throw list.at().mistake("a figure needs at least one " + what + ". List some, or remove the key");
        }
        return Mistakes.readEach(
                        list.items(),
                        item -> known.get(
                                Spelling.require(what + " in a figure:", Values.text(item), known, item.at())))
                .stream()
                .distinct()
                .toList();
    }

    private static Metres width(Node node) {
        double metres = Values.quantity(node, Dimension.LENGTH).si();
        if (metres < 2 * INCH || metres > 20 * INCH) {
            throw node.at()
                    .mistake(
                            "a figure cannot be " + node.text() + " wide. Use 2 in to 20 in; an IEEE column is 3.5 in");
        }
        return new Metres(metres);
    }
}
