package org.relaylab.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.relaylab.api.Command;

/**
 * A running program that reads and writes lines. Each of its three streams has a thread, so that the worker never
 * blocks on a pipe and can watch the clock.
 */
final class Program implements AutoCloseable {
    private static final int LONGEST_LINE = 4 << 20;
    private static final int TICK_MILLIS = 25;
    private static final int GRACE_MILLIS = 500;

    /** A line, or why there will be no more. */
    private sealed interface Output {}

    private record Line(String text) implements Output {}

    private record Overflow() implements Output {}

    private record End() implements Output {}

    private final Process process;
    private final ErrorTail errors;
    private final BlockingQueue<Output> outputs = new ArrayBlockingQueue<>(1);
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> daemon("input", task));
    private final Thread reader = daemon("output", this::readLines);
    private final Thread killAtExit = new Thread(this::kill);

    /** Descendants are noted while the program lives, since orphans cannot be traced to it. */
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();

    private boolean hasAnswered;
    private boolean ended;

    Program(Command command) {
        ProcessBuilder builder = new ProcessBuilder(command.words());
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1"); // A forgotten flush would look like a hang.
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new ProgramException("'" + command + "' cannot be started: " + e.getMessage(), e);
        }
        errors = new ErrorTail(process.getErrorStream());
        try {
            Runtime.getRuntime().addShutdownHook(killAtExit);
        } catch (IllegalStateException alreadyExiting) {
            kill();
            throw alreadyExiting;
        }
        reader.start();
    }

    static Thread daemon(String stream, Runnable task) {
        Thread thread = new Thread(task, "external " + stream);
        thread.setDaemon(true);
        return thread;
    }

    /** Sends a line, and does not wait until it is read. */
    void send(String line) {
        writer.execute(() -> write(line));
    }

    /** Takes a line that it has written already, if there is one. */
    Optional<String> waitingLine() {
        if (outputs.peek() instanceof Line line && outputs.remove(line)) {
            return Optional.of(line.text());
        }
        return Optional.empty();
    }

    /**
     * Waits for its next line. Returns nothing if its output has ended.
     *
     * @param checkpoint throws when it is too late
     */
    Optional<String> nextLine(Runnable checkpoint) {
        try {
            Output output = ended ? new End() : await(checkpoint);
            if (output instanceof Line line) {
                if (!hasAnswered) {
                    noteDescendants();
                }
                hasAnswered = true;
                return Optional.of(line.text());
            }
            ended = true;
            if (output instanceof Overflow) {
                throw new ProgramException(
                        "wrote a line of over " + (LONGEST_LINE >> 20) + " MB. End each answer with a line break");
            }
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ProgramException("was interrupted", e);
        }
    }

    /** Says why its output has ended. */
    String fate() {
        awaitExit();
        return process.isAlive() ? "closed its output" : "ended with status " + process.exitValue();
    }

    private Output await(Runnable checkpoint) throws InterruptedException {
        for (long tick = 1; process.isAlive(); tick++) {
            Output output = outputs.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
            if (output != null) {
                return output;
            }
            checkpoint.run();
            if (Long.bitCount(tick) == 1 || tick % 32 == 0) { // Listing processes is slow, so do it ever less often.
                noteDescendants();
            }
        }
        // Its last line may be on the way, and a child of it may hold the pipe open.
        return Objects.requireNonNullElse(outputs.poll(GRACE_MILLIS, TimeUnit.MILLISECONDS), new End());
    }

    private void write(String line) {
        try {
            process.getOutputStream().write((line + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException notReading) {
            // It then ends, answers or runs out of time, and that is what the user is told.
        }
    }

    private void readLines() {
        try (InputStream in = process.getInputStream()) {
            Output output;
            do {
                output = readLine(in);
                outputs.put(output);
            } while (output instanceof Line);
        } catch (IOException | InterruptedException killed) {
            outputs.offer(new End());
        }
    }

    /** Skips blank lines. */
    private static Output readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0 && (next != '\n' || line.size() == 0); next = in.read()) {
            if (line.size() == LONGEST_LINE) {
                return new Overflow();
            }
            if (line.size() > 0 || !Character.isWhitespace(next)) {
                line.write(next);
            }
        }
        return line.size() == 0 ? new End() : new Line(line.toString(UTF_8));
    }

    private void noteDescendants() {
        descendants.removeIf(descendant -> !descendant.isAlive());
        Stream.concat(Stream.of(process.toHandle()), descendants.stream())
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .toList()
                .forEach(descendants::add);
    }

    /** Kills the program and all that it started. */
    void kill() {
        noteDescendants();
        // Process.destroyForcibly would also close the pipes, which blocks while one is being written to.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        awaitExit();
    }

    private void awaitExit() {
        try {
            process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the last lines of its standard error. */
    String lastErrors() {
        return errors.text();
    }

    /** Tells it that no more lines will come. */
    synchronized void endInput() {
        if (writer.isShutdown()) {
            return;
        }
        noteDescendants();
        writer.execute(() -> {
            try {
                process.getOutputStream().close();
            } catch (IOException notReading) {
                // It is about to be killed.
            }
        });
        writer.shutdown();
    }

    /** Ends its input, gives it a moment to finish, and kills whatever is left. Its next line can still be taken. */
    @Override
    public void close() {
        endInput();
        awaitExit();
        kill();
        reader.interrupt();
        try {
            Runtime.getRuntime().removeShutdownHook(killAtExit);
        } catch (IllegalStateException alreadyExiting) {
            // The hook finds nothing left to kill.
        }
    }
}
