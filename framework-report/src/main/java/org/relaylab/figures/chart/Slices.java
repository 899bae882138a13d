package org.relaylab.figures.chart;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.figures.request.FigureSubject;
import org.relaylab.figures.request.SweepChoice;
import org.relaylab.figures.wording.Caption;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Study;

/** Deals the sweep points that a figure shows to its panels and curves. */
final class Slices {
    private final Study study;
    private final SweepChoice choice;
    private final Optional<Axis> along;
    private final Optional<Axis> series;
    private final List<Slice> panels;

    /**
     * The points of one panel.
     *
     * @param curves for each of the {@link #cells()}, the points in the order in which a curve runs through them
     */
    record Slice(String title, Map<String, List<Integer>> curves) {
        List<Integer> points(String cell) {
            return curves.getOrDefault(cell, List.of());
        }
    }

    Slices(Study study, SweepChoice choice, FigureSubject.Kind kind) {
        this(
                study,
                choice,
                kind,
                IntStream.range(0, study.points().size()).boxed().toList());
    }

    /** Deals only some of the points. */
    Slices(Study study, SweepChoice choice, FigureSubject.Kind kind, List<Integer> among) {
        this.study = study;
        this.choice = choice;
        along = choice.along(kind, study.axes());
        series = choice.series(study.axes());
        List<Axis> apart = choice.free(study.axes()).stream()
                .filter(axis -> !along.equals(Optional.of(axis)))
                .toList();
        Map<List<String>, List<Integer>> byPanel = among.stream()
                .filter(this::isChosen)
                .collect(Collectors.groupingBy(
                        point -> apart.stream().map(axis -> cell(point, axis)).toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        panels = byPanel.values().stream().map(points -> slice(points, apart)).toList();
    }

    private boolean isChosen(int point) {
        return study.axes().stream()
                .filter(axis -> choice.at().containsKey(axis.key()))
                .allMatch(axis -> choice.cells(axis).contains(cell(point, axis)));
    }

    private Slice slice(List<Integer> points, List<Axis> apart) {
        Map<String, List<Integer>> curves = points.stream()
                .sorted(Comparator.comparingDouble(this::position))
                .collect(Collectors.groupingBy(
                        point -> series.map(axis -> cell(point, axis)).orElse("")));
        return new Slice(describe(points.get(0), apart), curves);
    }

    List<Slice> panels() {
        return panels;
    }

    /** Returns every point that is shown. */
    List<Integer> points() {
        return panels.stream()
                .flatMap(slice -> slice.curves().values().stream())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the key that curves run along. */
    Optional<Axis> along() {
        return along;
    }

    /** Returns the key that has a curve for each value. */
    Optional<Axis> series() {
        return series;
    }

    /** Returns that key's values; one empty one if there is no such key. */
    List<String> cells() {
        return series.map(choice::cells).orElse(List.of(""));
    }

    /** Returns a point's value of the key that curves run along or, if that is no number, its place in the sweep. */
    double position(int point) {
        return along.filter(Axis::numeric)
                .map(axis -> Double.parseDouble(cell(point, axis)))
                .orElse((double) point);
    }

    String cell(int point, Axis axis) {
        return study.points().get(point).get(study.axes().indexOf(axis));
    }

    /** Describes a point by some of its keys. */
    String describe(int point, List<Axis> axes) {
        return Caption.settings(study, point, axes);
    }

    /** Describes what all points have in common by the user's choice, which no title tells. */
    String fixed() {
        return describe(
                panels.get(0).points(cells().get(0)).get(0),
                study.axes().stream().filter(choice::fixes).toList());
    }
}
