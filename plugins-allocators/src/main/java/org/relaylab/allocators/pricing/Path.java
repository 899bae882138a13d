package org.relaylab.allocators.pricing;

import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Protocol;

/**
 * What one first-slot subcarrier {@code i} is used for, with no powers yet.
 *
 * @param j its partner in slot 2
 * @param relay a relay, or {@link Allocation#NO_RELAY}
 * @param secondUser who gets fresh data from the source on {@code j}, or {@link #NO_USER}
 */
public record Path(int i, int j, int relay, int user, int secondUser) {
    /** The second user of a path on which the source is silent in slot 2. */
    public static final int NO_USER = -1;

    /** Returns a path on which the source is silent in slot 2. */
    public static Path of(int i, int j, int relay, int user) {
        return new Path(i, j, relay, user, NO_USER);
    }

    /** Returns the path that an allocation uses on a first-slot subcarrier. */
    static Path of(Allocation allocation, int i) {
        int secondUser = allocation.secondPower(i) > 0 ? allocation.secondUser(i) : NO_USER;
        return new Path(i, allocation.pairing(i), allocation.relay(i), allocation.user(i), secondUser);
    }

    /** Returns how many {@link Transmissions} one path can have. */
    public static int mostTransmissions(Protocol protocol) {
        return protocol.sourceSendsInSecondSlot() ? 2 : 1;
    }

    /** Returns in how many ways a pair of subcarriers can be used. */
    public static long uses(int relays, int users, Protocol protocol) {
        return (long) users * (relays + (mostTransmissions(protocol) > 1 ? users : 0));
    }

    public int transmissionsTo(int receiver) {
        return (user == receiver ? 1 : 0) + (secondUser == receiver ? 1 : 0);
    }

    // Written out, since the searches compare paths often and the generated methods are slow to warm up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Path path
                && j == path.j
                && relay == path.relay
                && i == path.i
                && user == path.user
                && secondUser == path.secondUser;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * (31 * i + j) + relay) + user) + secondUser;
    }

    public Path withRelay(int other) {
        return new Path(i, j, other, user, secondUser);
    }
}
