package org.relaylab.api;

import java.util.List;

/** The positions of all nodes in one trial. */
public final class Layout {
    private final Position source;
    private final List<Position> users;
    private final List<Position> relays;

    private Layout(Position source, List<Position> users, List<Position> relays) {
        this.source = source;
        this.users = users;
        this.relays = relays;
    }

    /** Returns a layout. Relays may share a point, but no link may have a length of 0. */
    public static Layout of(Position source, Position destination, List<Position> relays) {
        if (source.distanceTo(destination).value() == 0) {
            throw new IllegalArgumentException(
                    "the source and the destination are both at " + source + "; move them apart");
        }
        for (Position relay : relays) {
            if (relay.distanceTo(source).value() == 0
                    || relay.distanceTo(destination).value() == 0) {
                throw new IllegalArgumentException(
                        "the relay at " + relay + " stands on the source or the destination; move it away");
            }
        }
        return new Layout(source, List.of(destination), List.copyOf(relays));
    }

    /** Returns this layout with these users in place of its destination. They may share a point. */
    public Layout withUsers(List<Position> users) {
        if (users.isEmpty()) {
            throw new IllegalArgumentException("a layout needs at least one user");
        }
        return new Layout(
                source,
                users.stream()
                        .map(user -> of(source, user, relays).destination())
                        .toList(),
                relays);
    }

    /** Returns where the source stands. */
    public Position source() {
        return source;
    }

    /** Returns where the destination stands: user 0, if there are several. */
    public Position destination() {
        return users.get(0);
    }

    /** Returns where each user stands: [U], unmodifiable. */
    public List<Position> users() {
        return users;
    }

    /** Returns where each relay stands: [K], unmodifiable. */
    public List<Position> relays() {
        return relays;
    }
}
