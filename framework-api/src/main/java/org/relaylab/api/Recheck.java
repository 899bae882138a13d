package org.relaylab.api;

/**
 * How many of its stored trials a run computes again before it reuses any. If one of them differs, the plugin has changed
 * in a way that the host could not see, and all of them are dropped.
 */
public enum Recheck {
    /** None: the plugin's JAR, its options and the files that they name decide every result. */
    NONE,
    /** A few: the plugin could read more than that, but the user has said that it does not. */
    SAMPLE,
    /** All: the plugin may read anything, as a program or a function in another language does. */
    ALL
}
