package org.relaylab.figures.request;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a figure looks, as far as the user chose that. Its labels and names may hold marked mathematics.
 *
 * @param argument the axis of what the values are at
 * @param value the axis of the values, which in a heat map is the colour scale
 * @param rowLabel the name of a heat map's y axis
 * @param width points
 */
public record FigureAppearance(
        AxisChoice argument,
        AxisChoice value,
        Optional<String> rowLabel,
        double width,
        LegendPlace legend,
        Map<CurveStyle.Target, CurveStyle> styles,
        List<Overlay> overlays) {
    /** The width of an IEEE column, 3.5 in. */
    public static final double COLUMN_WIDTH = 252;

    /** Leaves all to the defaults. */
    public static final FigureAppearance USUAL = new FigureAppearance(
            AxisChoice.NONE, AxisChoice.NONE, Optional.empty(), COLUMN_WIDTH, LegendPlace.ABOVE, Map.of(), List.of());

    /** Where the legend stands: above the panels, nowhere, or inside the first panel. */
    public enum LegendPlace {
        ABOVE,
        NONE,
        NORTH_WEST,
        NORTH,
        NORTH_EAST,
        WEST,
        EAST,
        SOUTH_WEST,
        SOUTH,
        SOUTH_EAST
    }
}
