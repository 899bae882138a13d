package org.relaylab.api;

import java.util.Set;

/**
 * What all extension points have in common.
 *
 * <p><b>You may rely on this:</b> each worker thread has its own instance for each sweep point, so there is no need
 * for locks, and scratch arrays may be kept. No argument is null. An instance that is {@link AutoCloseable} is closed
 * when its worker is done with it. A component in your options is yours alone, but the host may have wrapped it: use
 * it through its interface, and do not cast or close it.
 *
 * <p><b>You must do this:</b> let a result depend on the call's arguments and your options alone, never on an earlier
 * call. Take random numbers only from the {@link Draws} that you are given. Never return null.
 */
public interface Component {
    /**
     * Refuses, before any trial runs, a set-up that this component cannot work in. The host calls it on every
     * component, those inside options too, but not on every instance: do not prepare state here. By default it accepts
     * everything.
     *
     * @throws IllegalArgumentException with the cause and how to fix it, which the user reads beside the file and line
     */
    default void check(Setup setup) {}

    /**
     * Returns the set-up that the components in this one's options are {@linkplain #check checked} against. By default it
     * is this one's own. A wrapper overrides it if it hides a part of the problem from them, such as the other users.
     */
    default Setup innerSetup(Setup setup) {
        return setup;
    }

    /**
     * Returns the features beyond the paper's problem that this component handles rightly. By default there are none. A
     * wrapper returns those of what it wraps. It counts for allocators, their steps, bounds and metrics; the other kinds
     * need declare nothing.
     */
    default Set<Feature> understands() {
        return Set.of();
    }

    /**
     * Returns how far its stored trials must be checked before they are reused. Override it if a result depends on more
     * than this JAR, the options and the files that they name. The host asks components inside options too.
     */
    default Recheck recheck() {
        return Recheck.NONE;
    }
}
