package org.relaylab.channels.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

            @Option(doc = "Where the destination stands, as [x, y]. Several users all stand there.")
            Optional<List<Metres>> destination,

            @Option(
                    doc =
                            "An [x, y] for each user, in place of destination. A network of fewer users takes the first ones.")
            Optional<List<List<Metres>>> users,

            @Option(doc = "An [x, y] for each relay. A network of fewer relays takes the first ones.")
            List<List<Metres>> relays) {
        Options {
            if (destination.isPresent() == users.isPresent()) {
                throw new IllegalArgumentException(
                        "give either `destination` or `users`, such as `destination: [2 km, 0 m]` or `users: [[2 km, 0 m], [0 m, 1.5 km]]`");
            }
            if (users.filter(List::isEmpty).isPresent()) {
                throw new IllegalArgumentException(
                        "users is empty. Give an [x, y] for each user, such as [[2 km, 0 m], [0 m, 1.5 km]]");
            }
        }
    }

    private final Layout all;
    private final boolean listsUsers;

    Positions(Options options) {
        listsUsers = options.users().isPresent();
        List<Position> users = options.users()
                .map(given -> points("user", given))
                .orElseGet(() ->
                        List.of(point("the destination", options.destination().orElseThrow())));
        all = Layout.of(point("the source", options.source()), users.get(0), points("relay", options.relays()))
                .withUsers(users);
    }

    private static List<Position> points(String node, List<List<Metres>> given) {
        return IntStream.range(0, given.size())
                .mapToObj(index -> point(node + " " + index, given.get(index)))
                .toList();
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
        checkCount(setup, "relay", setup.relays(), all.relays().size());
        if (listsUsers) {
            checkCount(setup, "user", setup.users(), all.users().size());
        }
    }

    private static void checkCount(Setup setup, String node, int needed, int given) {
        String key = "network." + node + "s";
        String counts = key + " is " + needed + ", but the geometry places " + given;
        if (given < needed) {
            throw new IllegalArgumentException(counts + ". Give a position for each " + node + ", or lower " + key);
        }
        if (given > needed) {
            setup.warn(counts + ", so the last positions are not used");
        }
    }

    @Override
    public Layout place(int relays, Draws draws) {
        return Layout.of(all.source(), all.destination(), all.relays().subList(0, relays));
    }

    @Override
    public Layout place(int relays, int users, Draws draws) {
        return listsUsers
                ? place(relays, draws).withUsers(all.users().subList(0, users))
                : Geometry.super.place(relays, users, draws);
    }
}
