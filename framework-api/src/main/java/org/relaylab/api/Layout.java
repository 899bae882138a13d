package org.relaylab.api;

import java.util.List;

/** The positions of all nodes in one trial. */
public final class Layout {
    private final Position source;
    private final Position destination;
    private final List<Position> relays;

    private Layout(Position source, Position destination, List<Position> relays) {
        this.source = source;
        this.destination = destination;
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
        return new Layout(source, destination, List.copyOf(relays));
    }

    /** Returns where the source stands. */
    public Position source() {
        return source;
    }

    /** Returns where the destination stands. */
    public Position destination() {
        return destination;
    }

    /** Returns where each relay stands: [K], unmodifiable. */
    public List<Position> relays() {
        return relays;
    }
}
