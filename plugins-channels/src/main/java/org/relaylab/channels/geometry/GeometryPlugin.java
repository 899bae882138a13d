package org.relaylab.channels.geometry;

import java.util.List;
import org.relaylab.api.Extension;
import org.relaylab.api.Geometry;
import org.relaylab.api.Plugin;

/** Offers the geometries. */
public final class GeometryPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        Geometry.class,
                        "square",
                        "Relays are uniform in a square midway between source and destination.",
                        Square.Options.class,
                        Square::new),
                Extension.of(
                        Geometry.class,
                        "line",
                        "All relays stand at one point of the line from source to destination.",
                        Line.Options.class,
                        Line::new),
                Extension.of(
                        Geometry.class,
                        "cell",
                        "The source is in the middle, relays are on a circle, and users are uniform in a ring.",
                        Cell.Options.class,
                        Cell::new),
                Extension.of(
                        Geometry.class,
                        "positions",
                        "Every node stands where you put it.",
                        Positions.Options.class,
                        Positions::new));
    }
}
