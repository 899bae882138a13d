package org.relaylab.channels.geometry;

import java.util.Collections;
import org.relaylab.api.Draws;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Option;
import org.relaylab.api.Position;
import org.relaylab.api.units.Metres;

/** Puts all relays at one point between source and destination. */
final class Line implements Geometry {
    record Options(
            @Option(doc = "From the source to the destination.", orElse = "2 km")
            Metres distance,

            @Option(doc = "The relays' share of the way from the source, above 0 and under 1.", orElse = "0.3")
            double position) {
        Options {
            if (!(position > 0 && position < 1)) {
                throw new IllegalArgumentException(
                        "position is " + position
                                + ", but the relays must stand between the source, 0, and the destination, 1. Write a share of the way, such as 0.3");
            }
        }
    }

    private final Ends ends;
    private final Position point;

    Line(Options options) {
        ends = new Ends(options.distance().value());
        point = Position.of(options.position() * ends.distance(), 0);
    }

    @Override
    public Layout place(int relays, Draws draws) {
        return ends.with(Collections.nCopies(relays, point));
    }
}
