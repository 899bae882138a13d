package org.relaylab.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What the build has made by the time that the end-to-end tests run. */
public final class Built {
    private Built() {}

    /** Returns the installation, which holds {@code bin/relaylab} and {@code lib/}. Tests must not change it. */
    public static Path installation() {
        return folder("relaylab.home");
    }

    /** Returns the root of the checkout. */
    public static Path checkout() {
        return folder("relaylab.checkout");
    }

    /** Returns the one JAR in the installation's {@code lib/} whose path starts so, such as {@code framework-api}. */
    public static Path jar(String prefix) {
        Path start = installation().resolve("lib").resolve(prefix);
        try (Stream<Path> files = Files.list(start.getParent())) {
            return files.filter(file -> file.toString().startsWith(start.toString()))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path folder(String property) {
        String value = requireNonNull(System.getProperty(property), property + " is set by `mvn verify`");
        return Path.of(value).toAbsolutePath().normalize();
    }
}
