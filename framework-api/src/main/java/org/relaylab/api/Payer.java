package org.relaylab.api;

/** The node whose budget a power is drawn from. */
public enum Payer {
    /** The source. */
    SOURCE,
    /** The path's relay. Its powers are 0 on a path that has none. */
    RELAY,
    /** The destination, which sends in two-way relaying. */
    DESTINATION
}
