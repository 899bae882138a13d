package org.relaylab.host.plugins;

import java.util.Map;
import java.util.stream.Stream;
import org.relaylab.api.Extension;

/**
 * One named implementation, with the JAR that offers it.
 *
 * @param jarId what its qualified name calls the JAR
 */
public record Offer(Kind kind, Extension<?> extension, PluginJar jar, String jarId) {
    /** For bundled plugins that have moved since a release: the JAR that has them now, and the one that had them. */
    private static final Map<String, String> FORMER_JAR_IDS =
            Map.of("plugins-protocols", "plugins-channels", "plugins-external", "plugins-allocators");

    Offer(Kind kind, Extension<?> extension, PluginJar jar) {
        this(kind, extension, jar, jar.id());
    }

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
        return jarId + "/" + name();
    }

    /** Returns this offer under each qualified name that finds it, so that results keep the name that was written. */
    Stream<Offer> underEachQualifiedName() {
        String former = jar.isBundled() ? FORMER_JAR_IDS.get(jarId) : null;
        return former == null ? Stream.of(this) : Stream.of(this, new Offer(kind, extension, jar, former));
    }
}
