package org.relaylab.clusters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that runs beside a test, and is killed with all that it started when it is closed. */
record Background(Process process, Path log) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    static Background start(ProcessBuilder command, Path log) throws IOException {
        return new Background(
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    /** Waits for something to happen while the process runs. */
    void await(String what, Callable<Boolean> happened) throws Exception {
        long started = System.nanoTime();
        while (!happened.call()) {
            assertThat(process.isAlive() && System.nanoTime() - started < PATIENCE.toNanos())
                    .as("%s, after%n%s", what, output())
                    .isTrue();
            Thread.sleep(50);
        }
    }

    /** Waits until it has printed something, and returns that. */
    String awaitOutput(String regex) throws Exception {
        Pattern pattern = Pattern.compile(regex);
        await("it prints " + regex, () -> pattern.matcher(output()).find());
        Matcher found = pattern.matcher(output());
        return found.results().findFirst().orElseThrow().group();
    }

    int awaitStatus() throws Exception {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("it ends, after%n%s", output())
                .isTrue();
        return process.exitValue();
    }

    /** Kills it as a power cut would. It goes first, or a worker would replace its executor. */
    void kill() {
        List<ProcessHandle> started = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        started.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        kill();
    }
}
