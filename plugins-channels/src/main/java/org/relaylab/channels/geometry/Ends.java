package org.relaylab.channels.geometry;

import java.util.List;
import org.relaylab.api.Layout;
import org.relaylab.api.Position;

/** A source at the origin and a destination on the x axis. */
record Ends(double distance) {
    Ends {
        if (distance <= 0) {
            throw new IllegalArgumentException(
                    "distance is " + distance + " m, but must be above 0. Write one such as 2 km");
        }
    }

    Layout with(List<Position> relays) {
        return Layout.of(Position.of(0, 0), Position.of(distance, 0), relays);
    }
}
