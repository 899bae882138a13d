package org.relaylab.spark.link;

import java.net.UnixDomainSocketAddress;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The private temporary folder in which relaylab leaves what the driver needs. */
public record Staging(Path folder) {
    /** The bundle's file name, here and on the executors. */
    public static final String BUNDLE = "relaylab-bundle.zip";

    /** The bundle's folder of the JARs that compute trials. */
    public static final String LIBRARIES = "lib";

    /** Returns the bundle. */
    public Path bundle() {
        return folder.resolve(BUNDLE);
    }

    /** Returns the engine's JAR, at a path that Spark can take for a URL wherever relaylab is installed. */
    public Path application() {
        return folder.resolve("relaylab-spark.jar");
    }

    /** Returns where relaylab waits for the driver. */
    public UnixDomainSocketAddress socket() {
        return UnixDomainSocketAddress.of(folder.resolve("link"));
    }

    /** Deletes what is left of it. Both sides do, since either may be killed. */
    public void delete() {
        Stream.of(bundle(), application(), socket().getPath(), folder)
                .forEach(path -> path.toFile().delete());
    }
}
