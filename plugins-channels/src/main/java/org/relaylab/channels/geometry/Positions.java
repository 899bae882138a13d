package org.relaylab.channels.geometry;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.api.Draws;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Option;
import org.relaylab.api.Position;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Metres;

/** The same given layout in every trial. */
final class Positions implements Geometry {
    record Options(
            @Option(doc = "Where the source stands, as [x, y].")
            List<Metres> source,

            @Option(doc = "Where the destination stands, as [x, y].")
            List<Metres> destination,

            @Option(doc = "An [x, y] for each relay. A network of fewer relays takes the first ones.")
            List<List<Metres>> relays) {}

    private final Layout all;

    Positions(Options options) {
        List<Position> relays = new ArrayList<>();
        for (List<Metres> relay : options.relays()) {
            relays.add(point("relay " + relays.size(), relay));
        }
        all = Layout.of(point("the source", options.source()), point("the destination", options.destination()), relays);
    }

    private static Position point(String node, List<Metres> coordinates) {
        if (coordinates.size() != 2) {
            throw new IllegalArgumentException(node + " needs 2 coordinates, but has " + coordinates.size()
                    + ". Write [x, y], such as [500 m, 0 m]");
        }
        return Position.of(coordinates.get(0).value(), coordinates.get(1).value());
    }

    @Override
    public void check(Setup setup) {
        int given = all.relays().size();
        String counts = "network.relays is " + setup.relays() + ", but the geometry places " + given;
        if (given < setup.relays()) {
            throw new IllegalArgumentException(counts + ". Give a position for each relay, or lower network.relays");
        }
        if (given > setup.relays()) {
            setup.warn(counts + ", so the last positions are not used");
        }
    }

    @Override
    public Layout place(int relays, Draws draws) {
        return Layout.of(all.source(), all.destination(), all.relays().subList(0, relays));
    }
}
