package org.relaylab.host.plugins;

/** How a plugin came to be loaded. */
public enum Origin {
    /** It came with relaylab. */
    BUNDLED,
    /** It lies in a {@code plugins} folder. */
    DROPPED_IN,
    /** The user, the experiment or the calling code asked for it. */
    NAMED
}
