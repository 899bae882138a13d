package org.relaylab.core.plugins;

import org.relaylab.api.Extension;

/** One named implementation, with the JAR that offers it. */
public record Offer(Kind kind, Extension<?> extension, PluginJar jar) {
    /** Returns its bare name. */
    public String name() {
        return extension.name();
    }

    /** Returns the name that picks this JAR's: {@code ID/NAME}. */
    public String qualifiedName() {
        return jar.id() + "/" + name();
    }
}
