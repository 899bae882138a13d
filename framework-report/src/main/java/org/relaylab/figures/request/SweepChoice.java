package org.relaylab.figures.request;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relaylab.results.study.Axis;

/**
 * What a figure does with each sweep key. A key that has no other part gets a panel for each value.
 *
 * @param x the key that each curve runs along, if the user chose one
 * @param series the key that has a curve for each value or, in a heat map, a row
 * @param at the cells to show of some keys
 */
public record SweepChoice(Optional<String> x, Optional<String> series, Map<String, List<String>> at) {
    /** Shows every point. */
    public static final SweepChoice ALL = new SweepChoice(Optional.empty(), Optional.empty(), Map.of());

    /** Returns the cells to show of a key. */
    public List<String> cells(Axis axis) {
        return at.getOrDefault(axis.key(), axis.cells());
    }

    /** Returns whether {@code at} leaves a key one value. */
    public boolean fixes(Axis axis) {
        return at.containsKey(axis.key()) && cells(axis).size() == 1;
    }

    /** Returns the keys that are not fixed, and neither the {@code x} nor the {@code series} that the user chose. */
    public List<Axis> free(List<Axis> axes) {
        return axes.stream()
                .filter(axis -> !fixes(axis) && !is(x, axis) && !is(series, axis))
                .toList();
    }

    /** Returns the key that each curve runs along in this kind of figure, if there is one. */
    public Optional<Axis> along(FigureSubject.Kind kind, List<Axis> axes) {
        return switch (kind) {
            case LINE, HEATMAP -> find(x, axes).or(() -> free(axes).stream().findFirst());
            case SCATTER -> free(axes).stream().filter(Axis::numeric).findFirst();
            case CDF, TRACE -> Optional.empty();
        };
    }

    /** Returns the key of the series. */
    public Optional<Axis> series(List<Axis> axes) {
        return find(series, axes);
    }

    private static Optional<Axis> find(Optional<String> key, List<Axis> axes) {
        return axes.stream().filter(axis -> is(key, axis)).findFirst();
    }

    private static boolean is(Optional<String> key, Axis axis) {
        return key.filter(axis.key()::equals).isPresent();
    }
}
