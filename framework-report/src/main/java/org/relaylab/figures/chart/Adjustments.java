package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.relaylab.figures.request.AxisChoice;
import org.relaylab.figures.request.FigureAppearance;
import org.relaylab.figures.request.Overlay;
import org.relaylab.figures.wording.Caption;

/**
 * Gives finished panels the user's labels, limits and overlays.
 *
 * @param typeset prepares a label that may hold mathematics
 */
record Adjustments(FigureAppearance appearance, UnaryOperator<String> typeset) {
    /** Returns all metrics' panels. What is in a metric's unit cannot fit the others, so it goes to the first alone. */
    List<Panel> applyTo(List<List<Panel>> byMetric) {
        List<Panel> all = new ArrayList<>();
        for (int metric = 0; metric < byMetric.size(); metric++) {
            for (Panel panel : byMetric.get(metric)) {
                all.add(metric == 0 ? withOverlays(adjusted(panel, true)) : adjusted(panel, false));
            }
        }
        return all;
    }

    private Panel adjusted(Panel panel, boolean isFirstMetric) {
        boolean metricIsArgument = panel.form() == Panel.Form.DISTRIBUTION;
        AxisChoice argument = isFirstMetric || !metricIsArgument ? appearance.argument() : AxisChoice.NONE;
        AxisChoice value = isFirstMetric || metricIsArgument ? appearance.value() : AxisChoice.NONE;
        Panel.Grid grid = new Panel.Grid(
                labelled(panel.grid().rowCaption(), appearance.rowLabel()),
                panel.grid().columns());
        if (panel.hasRowPerSeries()) {
            argument = AxisChoice.NONE;
        }
        return panel.with(grid)
                .with(
                        labelled(panel.argument(), argument.label()),
                        labelled(panel.value(), value.label()),
                        new Panel.View(argument.isLog(), argument.limits(), value.limits()));
    }

    private Caption labelled(Caption usual, Optional<String> label) {
        return label.map(typeset).map(usual::labelled).orElse(usual);
    }

    private Panel withOverlays(Panel panel) {
        List<Curve> curves = new ArrayList<>(panel.curves());
        for (Overlay overlay : appearance.overlays()) {
            Look look = Look.overlay(curves.size() - panel.curves().size(), overlay);
            curves.add(new Curve(
                    new Series(overlay.name(), "", look),
                    overlay.points().stream()
                            .map(point -> Datum.exact(point.x(), point.y()))
                            .toList(),
                    true));
        }
        return panel.with(panel.rows(), curves);
    }
}
