package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relaylab.figures.request.AxisChoice;
import org.relaylab.figures.request.FigureAppearance;
import org.relaylab.figures.request.Overlay;
import org.relaylab.figures.wording.Caption;

/** Gives finished panels the user's labels, limits and overlays. */
record Adjustments(FigureAppearance appearance) {
    /**
     * The panels of one metric.
     *
     * @param isLikeFirst whether it has the unit of the figure's first, so that one label and one range can fit both
     */
    record OfMetric(String metric, boolean isLikeFirst, List<Panel> panels) {}

    /** Returns all metrics' panels. An overlay shows one quantity, so it goes to the first metric alone. */
    List<Panel> applyTo(List<OfMetric> byMetric) {
        List<Panel> all = new ArrayList<>();
        Panel.Form form = byMetric.get(0).panels().get(0).form();
        boolean sharesLabel = byMetric.stream().filter(OfMetric::isLikeFirst).count() > 1;
        for (int index = 0; index < byMetric.size(); index++) {
            OfMetric one = byMetric.get(index);
            for (Panel panel : one.panels()) {
                Panel adjusted = adjusted(panel, one.metric(), one.isLikeFirst() && panel.form() == form);
                if (sharesLabel && !adjusted.quantity().equals(panel.quantity())) {
                    adjusted = adjusted.titled(Panels.joined(one.metric(), panel.title()));
                }
                all.add(index == 0 ? withOverlays(adjusted) : adjusted);
            }
        }
        return all;
    }

    private Panel adjusted(Panel panel, String metric, boolean isLikeFirst) {
        // The axis that is not the metric's own is the same in all panels.
        boolean metricIsArgument = panel.form() == Panel.Form.DISTRIBUTION;
        boolean sameArgument = isLikeFirst || !metricIsArgument;
        boolean sameValue = isLikeFirst || metricIsArgument;
        AxisChoice argument = panel.hasRowPerSeries() ? AxisChoice.NONE : appearance.argument();
        AxisChoice value = appearance.value();
        return panel.with(new Panel.Grid(
                        labelled(panel.grid().rowCaption(), appearance.rowLabel()),
                        panel.grid().columns()))
                .with(
                        labelled(panel.argument(), argument.label(metric, sameArgument)),
                        labelled(panel.value(), value.label(metric, sameValue)),
                        new Panel.View(
                                argument.isLog(),
                                argument.limits(metric, sameArgument),
                                value.limits(metric, sameValue)));
    }

    private static Caption labelled(Caption usual, Optional<String> label) {
        return label.map(usual::labelled).orElse(usual);
    }

    private Panel withOverlays(Panel panel) {
        List<Curve> curves = new ArrayList<>(panel.curves());
        for (Overlay overlay : appearance.overlays()) {
            Look look = Look.overlay(curves.size() - panel.curves().size(), overlay);
            List<Datum> data = overlay.points().stream()
                    .map(point -> Datum.exact(point.x(), point.y()))
                    .toList();
            curves.add(new Curve(new Series(overlay.name(), "", look), data, true));
        }
        return panel.with(panel.rows(), curves);
    }
}
