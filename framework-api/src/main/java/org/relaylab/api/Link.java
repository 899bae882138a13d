package org.relaylab.api;

import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Metres;

/** The radio link between two nodes. Only the host implements it. */
public interface Link {
    /** Which nodes a link joins. */
    enum Hop {
        /** From the source to a relay. */
        SOURCE_RELAY,
        /** From a relay to the destination. */
        RELAY_DESTINATION,
        /** From the source to the destination. */
        DIRECT
    }

    /** Returns which nodes this link joins. */
    Hop hop();

    /** Returns the distance between its ends, which is above 0. */
    Metres distance();

    /** Returns N, the number of subcarriers. */
    int subcarriers();

    /** Returns the distance between neighbouring subcarriers: the bandwidth over N. */
    Hertz spacing();
}
