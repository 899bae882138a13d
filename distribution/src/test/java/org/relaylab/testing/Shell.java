package org.relaylab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs real commands in a folder, as a user would: with the built {@code relaylab} first on the PATH, this JDK, and
 * a home folder of their own, so that the plugins of whoever runs the tests stay out.
 */
public final class Shell {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Path folder;
    private final Map<String, String> variables;
    private final List<String> prefix;

    /** How a command ended, and what it wrote to standard output and standard error. */
    public record Result(int status, String out, String err) {
        /** Fails the test, showing all output, unless the command ended with this status. */
        public Result expect(int expected) {
            assertThat(status).as("the status, after%n%s%n%s", out, err).isEqualTo(expected);
            return this;
        }
    }

    private Shell(Path folder, Map<String, String> variables, List<String> prefix) {
        this.folder = folder;
        this.variables = variables;
        this.prefix = prefix;
    }

    /** Returns a shell that works in a folder. Its home is that folder's {@code .home}, which is not made. */
    public static Shell in(Path folder) {
        return new Shell(folder, Map.of(), List.of())
                .with("HOME", folder.toAbsolutePath().resolve(".home").toString())
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("RELAYLAB_CHECKOUT", Built.checkout().toString())
                .with("JAVA_OPTS", "-XX:TieredStopAtLevel=1")
                .with("PATH", System.getenv("PATH"))
                .withOnPath(Path.of(System.getProperty("java.home"), "bin"))
                .withOnPath(Built.installation().resolve("bin"));
    }

    /** Returns this shell with an environment variable set. */
    public Shell with(String name, String value) {
        Map<String, String> changed = new HashMap<>(variables);
        changed.put(name, value);
        return new Shell(folder, changed, prefix);
    }

    /** Returns this shell with a folder at the front of its PATH. */
    public Shell withOnPath(Path programs) {
        return with("PATH", programs + File.pathSeparator + variables.get("PATH"));
    }

    /** Returns this shell with Java's optimising compiler on, as users have it. It only slows a short command down. */
    public Shell forLongCommands() {
        return with("JAVA_OPTS", "");
    }

    /** Returns this shell in another folder, with the same home. */
    public Shell cd(String other) {
        return new Shell(folder.resolve(other), variables, prefix);
    }

    /** Returns this shell bound by file permissions. Root gives up its capabilities for that; others have none. */
    public Shell unprivileged() {
        boolean root = System.getProperty("user.name").equals("root");
        if (root) {
            Programs.require("setpriv");
        }
        return new Shell(
                folder, variables, root ? List.of("setpriv", "--bounding-set=-all", "--inh-caps=-all") : prefix);
    }

    /** Returns the home folder. */
    public Path home() {
        return Path.of(variables.get("HOME"));
    }

    /** Runs the installation's {@code bin/relaylab}. */
    public Result relaylab(String... arguments) {
        return finish(relaylabProcess(arguments));
    }

    /** Runs a line, or several, in {@code sh -e}. */
    public Result sh(String script) {
        return run("/bin/sh", "-ec", script);
    }

    /** Runs a program. */
    public Result run(String... command) {
        return finish(process(List.of(command)));
    }

    /** Returns {@code bin/relaylab} ready to start, for a test that signals it or reads it as it runs. */
    public ProcessBuilder relaylabProcess(String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Built.installation().resolve("bin/relaylab").toString());
        return process(command);
    }

    private ProcessBuilder process(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(prefix.stream(), command.stream()).toList())
                .directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("RELAYLAB_.*|.*JAVA.*_OPT.*|XDG_CACHE_HOME"));
        builder.environment().putAll(variables);
        return builder;
    }

    private static Result finish(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("relaylab", ".out");
            Path err = Files.createTempFile("relaylab", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
                assertThat(ended)
                        .as("%s ends, after%n%s", builder.command(), text(err))
                        .isTrue();
                return new Result(process.exitValue(), text(out), text(err));
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
