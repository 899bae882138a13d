package org.relaylab.figures.request;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relaylab.api.units.Metres;

/**
 * How a figure looks, as far as the user chose that. Its labels and names may hold mathematics between dollar signs.
 *
 * @param argument the axis of what the values are at
 * @param value the axis of the values, which in a heat map is the colour scale
 * @param rowLabel the name of a heat map's y axis
 */
public record FigureAppearance(
        AxisChoice argument,
        AxisChoice value,
        Optional<String> rowLabel,
        Optional<Metres> width,
        LegendPlace legend,
        Map<CurveStyle.Target, CurveStyle> styles,
        List<Overlay> overlays) {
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

    static FigureAppearance of(Optional<FigureRequest.Scale> y, Optional<Metres> width) {
        return new FigureAppearance(
                AxisChoice.NONE,
                new AxisChoice(Optional.empty(), y, AxisLimits.NONE),
                Optional.empty(),
                width,
                LegendPlace.ABOVE,
                Map.of(),
                List.of());
    }
}
