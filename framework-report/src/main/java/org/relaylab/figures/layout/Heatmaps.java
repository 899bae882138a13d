package org.relaylab.figures.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.figures.chart.ColourScale;
import org.relaylab.figures.chart.Datum;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.chart.Panel;
import org.relaylab.figures.chart.Series;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.wording.Caption;

/** Lays out the cells of heat maps, and the bar that explains their colours. */
final class Heatmaps {
    private static final double BAR_HEIGHT = 7;
    private static final double LONGEST_BAR = 220;
    private static final int BAR_STEPS = 96;
    private static final Series NO_VALUE = new Series("no value", "", new Look(0x777777, Marker.CROSS, List.of()));

    private Heatmaps() {}

    /** Returns a patch for each cell that has a value. */
    static List<Patch> cells(Panel panel, ColourScale scale) {
        List<Patch> patches = new ArrayList<>();
        double rows = panel.rows().size();
        double columns = panel.grid().columns().size();
        for (int row = 0; row < rows; row++) {
            for (Datum cell : panel.curves().get(row).data()) {
                if (cell.isDrawn(panel.log())) {
                    patches.add(new Patch(
                            cell.at() / columns,
                            row / rows,
                            (cell.at() + 1) / columns,
                            (row + 1) / rows,
                            cell.value(),
                            scale.colour(cell.value())));
                }
            }
        }
        return patches;
    }

    /** Returns a cross in each cell that has no value. In grey, a blank one would look like the highest value. */
    static Trace crosses(Panel panel) {
        List<Trace.Spot> spots = new ArrayList<>();
        for (int row = 0; row < panel.rows().size(); row++) {
            for (Datum cell : panel.curves().get(row).data()) {
                if (!cell.isDrawn(panel.log())) {
                    spots.add(new Trace.Spot(cell.at(), row, row, row));
                }
            }
        }
        return new Trace(NO_VALUE, List.of(), panel.whyEmpty().isEmpty() ? spots : List.of(), false, true);
    }

    /** Returns the colour bar, centred between two edges: a low frame whose x axis is the scale. */
    static Plot bar(ColourScale scale, Caption value, double left, double right, double top, Lettering lettering) {
        // The labels at its ends need some room.
        double width = Math.min(LONGEST_BAR, right - left - 24);
        Ruler x = new Rulers(lettering, width, true).colours(value, scale);
        Ruler none = new Ruler(Text.NONE, Ruler.Kind.LINEAR, 0, 1, List.of(), List.of());
        List<Patch> steps = IntStream.range(0, BAR_STEPS)
                .mapToObj(step -> {
                    double middle = (step + 0.5) / BAR_STEPS;
                    return new Patch(
                            (double) step / BAR_STEPS,
                            0,
                            (step + 1.0) / BAR_STEPS,
                            1,
                            x.valueAt(middle),
                            ColourScale.colourAt(middle));
                })
                .toList();
        AxisBox frame = new AxisBox((left + right - width) / 2, top, width, BAR_HEIGHT, x, none);
        return new Plot(Text.NONE, frame, 0, List.of(), steps, Text.NONE);
    }
}
