package org.relaylab.search;

import org.relaylab.api.Allocation;
import org.relaylab.api.Network;

/**
 * A path whose rate is asked for.
 *
 * @param network that of its user
 * @param relay a relay, or {@link Allocation#NO_RELAY}
 */
public record UserPath(Network network, int i, int j, int relay) {
    UserPath withoutRelay() {
        return new UserPath(network, i, j, Allocation.NO_RELAY);
    }
}
