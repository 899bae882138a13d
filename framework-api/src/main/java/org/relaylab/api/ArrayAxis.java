package org.relaylab.api;

import java.util.Locale;

/** What an index into a {@link ArrayColumn} runs over. Later releases may add axes. */
public enum ArrayAxis {
    /** The U users. */
    USER,
    /** The users, as the ends of links. Files leave this axis out where there is only one. */
    DESTINATION,
    /** The K relays. */
    RELAY,
    /** The N subcarriers. In an allocation, they are those of the first slot. */
    SUBCARRIER,
    /** A problem's limits, each of which has a name. */
    LIMIT,
    /** A network's listeners, each of which has a name. */
    LISTENER,
    /** x and y. */
    COORDINATE;

    /** Returns what messages call one of its entries, such as {@code relay}. */
    public String noun() {
        return this == DESTINATION ? USER.noun() : name().toLowerCase(Locale.ROOT);
    }
}
