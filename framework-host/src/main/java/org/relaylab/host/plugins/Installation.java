package org.relaylab.host.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.api.Problem;
import org.relaylab.documents.Sha256;
import org.relaylab.files.text.TypedNumber;
import org.relaylab.model.trial.PosedProblem;

/**
 * Where relaylab's plugins lie.
 *
 * @param home the folder with {@code lib/plugins}, the bundled JARs
 * @param dropIns the folders that users drop JARs into
 */
public record Installation(Path home, List<Path> dropIns) {
    /** Returns the installation in a folder, with its own {@code plugins} folder and the user's. */
    public static Installation at(Path home) {
        // Java takes user.home from the password file; people, and batch jobs, go by HOME.
        String user = Optional.ofNullable(System.getenv("HOME")).orElse(System.getProperty("user.home"));
        List<Path> dropIns = new ArrayList<>(List.of(home.resolve("plugins"), Path.of(user, ".relaylab", "plugins")));
        Optional.ofNullable(System.getProperty("relaylab.plugins")).ifPresent(folder -> dropIns.add(Path.of(folder)));
        return new Installation(home, List.copyOf(dropIns));
    }

    /** Returns the installation that the launcher started. */
    public static Installation current() {
        return at(Path.of(System.getProperty("relaylab.home", "")));
    }

    /** Returns the file of Java's options, if these classes lie in an installation's {@code lib}. */
    public static Optional<Path> javaOptions() {
        return Optional.of(Catalog.sourceOf(Installation.class).resolveSibling("jvm.options"))
                .filter(Files::exists);
    }

    /**
     * Returns a hash of the engine's JAR, and of those under it that a trial's values pass through. The version does not tell
     * enough, since two builds with one number can draw or score a trial differently.
     */
    public static String fingerprint(Class<?> ofEngine) {
        return Stream.of(
                        Problem.class,
                        TypedNumber.class,
                        Sha256.class,
                        PosedProblem.class,
                        Installation.class,
                        ofEngine)
                .map(Catalog::sourceOf)
                .distinct()
                .map(Sha256::of)
                .collect(Collectors.joining());
    }

    /** Returns relaylab's version. */
    public static String version() {
        try (InputStream in = requireNonNull(Installation.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the folder of the bundled plugin JARs. */
    public Path bundled() {
        return home.resolve("lib").resolve("plugins");
    }
}
