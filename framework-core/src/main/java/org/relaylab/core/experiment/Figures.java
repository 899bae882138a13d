package org.relaylab.core.experiment;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.host.options.Binder;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.FigureAppearance;
import org.relaylab.results.study.FigureRequest;
import org.relaylab.results.study.FigureSubject;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Study;

/** Reads the {@code figures} key. It needs only names, so that figures can be redone without any plugin. */
public final class Figures {
    private static final List<String> KEYS = Stream.of(
                    List.of("name"), FigureSubjectReader.KEYS, FigureAppearanceReader.KEYS)
            .flatMap(List::stream)
            .toList();

    /**
     * What a figure may name.
     *
     * @param writtenMetrics the metrics with their options
     * @param sampling what a trial is
     */
    record Names(
            List<String> metrics,
            List<Node> writtenMetrics,
            List<String> allocators,
            List<Axis> axes,
            Sampling sampling) {}

    private Figures() {}

    /** Reads the figures that an experiment asks for; none means the default ones. */
    public static List<FigureRequest> read(Node experiment, Study study) {
        Node.Mapping given = Values.mapping(experiment, "an experiment", "`allocators: [joint]`");
        List<String> metrics = study.metrics().stream().map(Measure::label).toList();
        return read(
                given,
                new Names(metrics, itemsOf(given, "metrics"), study.allocators(), study.axes(), study.sampling()));
    }

    static List<FigureRequest> read(Node.Mapping experiment, Names known) {
        Set<String> names = new HashSet<>();
        return Mistakes.readEach(itemsOf(experiment, "figures"), item -> {
            FigureRequest figure =
                    figure(Values.mapping(item, "a figure", "{name: gain, metrics: [rate], y: log}"), known);
            if (!names.add(figure.name())) {
                throw item.at().mistake("two figures have the name '" + figure.name() + "'. Give each its own `name`");
            }
            return figure;
        });
    }

    private static FigureRequest figure(Node.Mapping given, Names known) {
        Mistakes mistakes = new Mistakes();
        mistakes.check(() -> Values.requireKeys(given, "a figure", KEYS));
        Optional<String> name = given.get("name").flatMap(node -> mistakes.read(() -> Values.text(node)));
        Optional<FigureSubject> subject = mistakes.read(() -> new FigureSubjectReader(given, known).read(name));
        Optional<FigureAppearance> appearance =
                subject.flatMap(shown -> mistakes.read(() -> new FigureAppearanceReader(given, known, shown).read()));
        mistakes.throwIfAny();
        return new FigureRequest(
                name.orElse(subject.orElseThrow().metrics().get(0)), subject.orElseThrow(), appearance.orElseThrow());
    }

    /** Returns the files of the overlays in an experiment whose figures were read without a mistake. */
    static List<Path> files(Node.Mapping experiment) {
        return itemsOf(experiment, "figures").stream()
                .flatMap(figure -> itemsOf(Binder.asMap(figure), "overlays").stream())
                .map(overlay -> Values.file(FigureAppearanceReader.fileOf(overlay)))
                .distinct()
                .toList();
    }

    /** Returns such an experiment's figures with those files marked, so that they can be named from another folder. */
    static Node withFileNames(Node figures) {
        return eachItem(
                figures,
                figure -> Binder.asMap(figure)
                        .get("overlays")
                        .<Node>map(overlays ->
                                Binder.asMap(figure).with("overlays", eachItem(overlays, Figures::withFileName)))
                        .orElse(figure));
    }

    private static Node withFileName(Node overlay) {
        Node file = FigureAppearanceReader.fileOf(overlay);
        return FigureAppearanceReader.keysOf(overlay).with("file", new Node.FileName(file.at(), Values.file(file)));
    }

    private static Node eachItem(Node list, UnaryOperator<Node> change) {
        return new Node.Sequence(list.at(), list.items().stream().map(change).toList());
    }

    private static List<Node> itemsOf(Node.Mapping map, String key) {
        return map.get(key).map(Node::items).orElse(List.of());
    }
}
