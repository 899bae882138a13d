package org.relaylab.figures.layout;

import java.util.List;
import java.util.function.Consumer;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.drawing.Drawing;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Surface;
import org.relaylab.figures.drawing.Text;

/**
 * A chart laid out on its page: the legend, the panels under it, and notes at the foot.
 *
 * @param legendMiddle the x on which the legend is centred
 */
public record Sheet(double width, double height, Legend legend, double legendMiddle, List<Plot> plots, Text notes)
        implements Drawing {
    /** The white edge of a page. */
    public static final double MARGIN = 2;

    /** Lays out a chart that is within the limits of print. */
    public static Sheet of(Chart chart, Consumer<String> warnings) {
        return new PanelGrid(chart, new Lettering(warnings)).sheet();
    }

    @Override
    public void paint(Surface surface) {
        legend.paint(surface, legendMiddle, MARGIN);
        plots.forEach(plot -> plot.paint(surface));
        notes.write(surface, MARGIN, height - MARGIN - notes.height(), Text.Anchor.START);
    }
}
