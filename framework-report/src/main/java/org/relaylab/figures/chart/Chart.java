package org.relaylab.figures.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.figures.request.FigureAppearance.LegendPlace;

/**
 * One figure.
 *
 * @param name the user's text, which is not safe as a file name
 * @param width points
 * @param notes what a reader must know about the whole, such as that it is partial
 */
public record Chart(String name, double width, List<Panel> panels, List<String> notes, LegendPlace legend) {
    /** Says in words what it shows. */
    public String heading() {
        return panels.stream()
                .map(panel -> switch (panel.form()) {
                    case DISTRIBUTION -> panel.argument().name() + ": distribution (CDF)";
                    case SCATTER ->
                        panel.value().name() + " against " + panel.argument().name();
                    default -> panel.value().name();
                })
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** Returns each series once, with the bounds first, as they stand on top. */
    public List<Series> series() {
        return seriesOf(panels.stream());
    }

    /** Returns the scale of its colours, if its panels are heat maps. */
    public Optional<ColourScale> colourScale() {
        return panels.get(0).form() == Panel.Form.HEATMAP ? Optional.of(ColourScale.of(panels)) : Optional.empty();
    }

    /** Returns the series of some panels, in the same way. */
    public static List<Series> seriesOf(Stream<Panel> panels) {
        return panels.flatMap(panel -> panel.curves().stream())
                .map(Curve::series)
                .distinct()
                .sorted(Comparator.comparing(series -> !series.look().isBound()))
                .toList();
    }
}
