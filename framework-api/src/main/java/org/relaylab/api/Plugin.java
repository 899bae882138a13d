package org.relaylab.api;

import java.util.List;

/**
 * What a JAR offers, and the only service that the host looks for.
 *
 * <p>Implement it in a public class with a public constructor that takes no arguments, and write that class's full
 * name into the JAR's {@code META-INF/services/org.relaylab.api.Plugin}. The JAR sees the JDK, this API and whatever
 * libraries it bundles; it sees none of the host's.
 */
public interface Plugin {
    /** Returns each named implementation in this JAR. It is called at start-up, so it should do no real work. */
    List<Extension<?>> extensions();
}
