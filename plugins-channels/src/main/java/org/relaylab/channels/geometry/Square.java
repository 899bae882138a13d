package org.relaylab.channels.geometry;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.api.Draws;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Option;
import org.relaylab.api.Position;
import org.relaylab.api.units.Metres;

/** Draws each relay uniformly in a square whose centre is midway between source and destination. */
final class Square implements Geometry {
    record Options(
            @Option(doc = "From the source to the destination.", orElse = "2 km")
            Metres distance,

            @Option(doc = "The side of the square.", orElse = "1 km")
            Metres side) {}

    private final Ends ends;
    private final double side;

    Square(Options options) {
        ends = new Ends(options.distance().value());
        side = options.side().value();
        if (side < 0) {
            throw new IllegalArgumentException("side is " + side + " m, but must be 0 or more. Write one such as 1 km");
        }
    }

    @Override
    public Layout place(int relays, Draws draws) {
        List<Position> positions = new ArrayList<>(relays);
        for (int k = 0; k < relays; k++) {
            double x = ends.distance() / 2 + side * (draws.uniform() - 0.5);
            double y = side * (draws.uniform() - 0.5);
            positions.add(Position.of(x, y));
        }
        return ends.with(positions);
    }
}
