package org.relaylab.figures.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.drawing.Drawing;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Surface;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.wording.Labels;

/**
 * A chart laid out on its page: the panels, the legend, and notes at the foot.
 */
public record Sheet(double width, double height, Legend legend, Legend.Place legendPlace, List<Plot> plots, Text notes)
        implements Drawing {
    /** The white edge of a page. */
    public static final double MARGIN = 2;

    /** Lays out a chart that is within the limits of print. */
    public static Sheet of(Chart chart, Consumer<String> warnings) {
        PanelGrid grid = new PanelGrid(chart, new Lettering(warnings));
        Optional<Sheet> inside = grid.withLegendInside();
        String legend = "the legend of the figure " + Labels.quoted(chart.name());
        if (inside.isEmpty() && grid.wantsLegendInside()) {
            warnings.accept(legend
                    + " does not fit into its panel, and stands above it. Choose shorter names or a wider figure.");
        } else if (inside.filter(Sheet::legendHidesData).isPresent()) {
            warnings.accept(legend + " hides data. Choose another `legend`, or make room with `yLimits`.");
        }
        return inside.orElseGet(grid::withLegendAbove);
    }

    private boolean legendHidesData() {
        Plot first = plots.get(0);
        return first.traces().stream().anyMatch(trace -> trace.enters(legend.box(legendPlace), first.frame()));
    }

    /** Returns a small page with one digit on it. */
    public static Sheet blank() {
        return new Sheet(20, 20, Legend.NONE, new Legend.Place(0, 0, 0.5, 0, false), List.of(), Text.of("0"));
    }

    @Override
    public void paint(Surface surface) {
        plots.forEach(plot -> plot.paint(surface));
        legend.paint(surface, legendPlace);
        notes.write(surface, MARGIN, height - MARGIN - notes.height(), Text.Anchor.START);
    }
}
