package org.relaylab.figures.keys;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relaylab.core.experiment.DrawingCheck;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.figures.request.FigureAppearance;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.figures.request.FigureSubject;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;

/** Reads the {@code figures} key. It needs only names, so that figures can be redone without any plugin. */
public final class Figures implements DrawingCheck {
    private static final List<String> KEYS = Stream.of(
                    List.of("name"), FigureSubjectReader.KEYS, FigureAppearanceReader.KEYS)
            .flatMap(List::stream)
            .toList();

    @Override
    public void check(Node figures, Names known) {
        read(figures, known);
    }

    /** Reads the figures that a result folder's experiment asks for; none means the default ones. */
    public static List<FigureRequest> of(Node.Mapping experiment, Study study) {
        Names known = new Names(
                study.metrics().stream().map(Measure::label).toList(),
                experiment.get("metrics").map(Node::items).orElse(List.of()),
                study.allocators(),
                study.axes(),
                study.sampling());
        return experiment.get("figures").map(figures -> read(figures, known)).orElse(List.of());
    }

    static List<FigureRequest> read(Node figures, Names known) {
        Set<String> names = new HashSet<>();
        return Mistakes.readEach(figures.items(), item -> {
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
}
