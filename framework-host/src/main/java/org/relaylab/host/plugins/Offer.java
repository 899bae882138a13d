package org.relaylab.host.plugins;

import org.relaylab.api.Extension;

/** One named implementation, with the JAR that offers it. */
public record Offer(Kind kind, Extension<?> extension, PluginJar jar) {
    /** Returns its bare name. */
    public String name() {
        return extension.name();
    }

    /** Names it in a message: its kind, its name and its JAR. */
    public String describe() {
        return kind.word() + " '" + name() + "' in " + jar.fileName();
    }

    /** Returns the name that picks this JAR's: {@code ID/NAME}. */
    public String qualifiedName() {
        return jar.id() + "/" + name();
    }
}
