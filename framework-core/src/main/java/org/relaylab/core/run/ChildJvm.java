package org.relaylab.core.run;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.URLClassLoader;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.host.plugins.Installation;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Threads;
import org.relaylab.model.trial.Watchdog;

/**
 * A Java process in which plugins run that this one cannot afford to run; {@link ChildMain} is its other end. Requests
 * go to its standard input, and it ends when that does, so it never outlives this process. Replies come through a socket
 * in a private folder, since plugins and their native libraries print to standard output.
 */
final class ChildJvm implements AutoCloseable {
    /** The user's options that it inherits: properties, tuning and access, but no heap size, debugger, agent or recording. */
    private static final Pattern INHERITED =
            Pattern.compile("-D(?!com\\.sun\\.management).*|-X(ss|share).*|--(add|enable)-.*|-ea"
                    + "|-XX:(?!ArchiveClasses|.*(Flight|HeapSize|NewSize)).*");

    /** Java would read these again in the child. Their options are among this process's own, and so inherited or left out. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** A socket's path has at most about 100 bytes, and its own folder and name take up to 35. */
    private static final int LONGEST_FOLDER_BYTES = 64;

    private static final long GRACE_SECONDS = 10;

    private final Process process;
    private final Thread output;
    private final ObjectOutputStream requests;
    private final BlockingQueue<Object> replies = new LinkedBlockingQueue<>();
    private boolean isOpen;

    /** The process was lost, and is dead. The cause is what to blame the plugin for. */
    static final class LostException extends RuntimeException {
        private final Throwable fault;

        LostException(Throwable fault) {
            super(fault);
            this.fault = fault;
        }

        Throwable fault() {
            return fault;
        }
    }

    /** No more replies will come. */
    private record End() {}

    /** Starts a process. It takes requests at once, and answers them when it has opened the service. */
    ChildJvm(ChildMain.Service service, long heapBytes) {
        try {
            Path socket =
                    Files.createTempDirectory(folderForSockets(), "relaylab").resolve("link");
            ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
            try {
                server.bind(UnixDomainSocketAddress.of(socket));
                ProcessBuilder builder = new ProcessBuilder(command(socket, heapBytes)).redirectErrorStream(true);
                OPTION_VARIABLES.forEach(builder.environment()::remove);
                process = builder.start();
                requests = new ObjectOutputStream(process.getOutputStream());
            } catch (IOException e) {
                remove(server, socket);
                throw e;
            }
            output = Threads.start("relaylab-child", () -> copyOutput(server, socket));
            Threads.start("relaylab-child", () -> readReplies(server, socket));
        } catch (IOException e) {
            throw cannotStart(IoErrors.cause(e));
        }
        send(service);
    }

    private static Path folderForSockets() {
        Path usual = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        Path shortest = Path.of("/tmp");
        boolean tooLong = usual.toString().getBytes(StandardCharsets.UTF_8).length > LONGEST_FOLDER_BYTES;
        return tooLong && Files.isWritable(shortest) ? shortest : usual;
    }

    private static List<String> command(Path socket, long heapBytes) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Installation.javaOptions().ifPresent(file -> command.add("@" + file));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(INHERITED.asMatchPredicate())
                .forEach(command::add);
        command.addAll(List.of(
                "-Xmx" + (heapBytes >> 20) + "m", "-cp", classPath(), ChildMain.class.getName(), socket.toString()));
        return command;
    }

    /** Spark and Maven load relaylab with a loader of their own. */
    private static String classPath() {
        return ChildJvm.class.getClassLoader() instanceof URLClassLoader loader
                ? Arrays.stream(loader.getURLs())
                        .map(url -> Path.of(URI.create(url.toString())).toString())
                        .collect(Collectors.joining(File.pathSeparator))
                : System.getProperty("java.class.path");
    }

    private void copyOutput(ServerSocketChannel server, Path socket) {
        try (InputStream in = process.getInputStream()) {
            in.transferTo(System.err);
        } catch (IOException killed) {
            // There is nothing more to copy.
        }
        remove(server, socket); // It may have died before it connected.
    }

    private void readReplies(ServerSocketChannel server, Path socket) {
        try (InputStream in = new BufferedInputStream(Channels.newInputStream(server.accept()))) {
            remove(server, socket);
            ObjectInputStream objects = new ObjectInputStream(in);
            while (true) {
                replies.add(objects.readObject());
            }
        } catch (IOException | ClassNotFoundException ended) {
            // Whoever waits for a reply says how the process ended.
        } finally {
            replies.add(new End());
        }
    }

    private static void remove(ServerSocketChannel server, Path socket) {
        try (server) {
            Files.deleteIfExists(socket);
            Files.deleteIfExists(socket.resolveSibling(".").normalize());
        } catch (IOException e) {
            // An empty temporary folder does no harm.
        }
    }

    /** Sends a request. If the process is gone, {@link #receive} is the one to say so. */
    void send(Serializable request) {
        try {
            requests.reset();
            requests.writeObject(request);
            requests.flush();
        } catch (IOException gone) {
            endInput();
        }
    }

    /** Waits until the service is open. Opening checks the plugins again, and has time limits of its own. */
    void awaitStart() {
        Object reply = isOpen ? new ChildMain.Ready() : poll(Long.MAX_VALUE);
        isOpen = reply instanceof ChildMain.Ready;
        if (!isOpen) {
            kill();
            throw cannotStart(reply instanceof ChildMain.Broken broken ? broken.cause() : "it " + fate());
        }
    }

    private static EngineException cannotStart(String cause) {
        return new EngineException("a plugin must run in a process of its own, but that cannot be started: "
                + cause.replaceFirst("\\.$", "") + ".");
    }

    /**
     * Returns the next reply.
     *
     * @param limit the time limit to name if none comes in time
     * @throws LostException if the process hangs, ends or runs out of memory
     */
    Object receive(long patienceNanos, Seconds limit) {
        Object reply = poll(patienceNanos);
        if (reply == null) {
            endInput();
            List<StackTraceElement> stack = awaitStack();
            kill();
            throw new LostException(Watchdog.overdue(limit, stack.toArray(StackTraceElement[]::new)));
        } else if (reply instanceof ChildMain.OutOfMemory full) {
            close();
            throw lost(new OutOfMemoryError(), full.stack());
        } else if (reply instanceof ChildMain.Broken broken) {
            close();
            throw new EngineException("a child process met a fault: " + broken.cause() + ".");
        } else if (reply instanceof ChildMain.Stopped || reply instanceof End) {
            close();
            throw lost(
                    new ContractViolationException(fate()
                            + ". Throw an exception in place of System.exit, or look for a crash in native code"),
                    reply instanceof ChildMain.Stopped stopped ? stopped.stack() : List.of());
        }
        return reply;
    }

    private List<StackTraceElement> awaitStack() {
        Object reply;
        do {
            reply = poll(TimeUnit.SECONDS.toNanos(GRACE_SECONDS));
        } while (!(reply == null || reply instanceof End || reply instanceof ChildMain.Stopped));
        return reply instanceof ChildMain.Stopped stopped ? stopped.stack() : List.of();
    }

    private static LostException lost(Throwable fault, List<StackTraceElement> stack) {
        fault.setStackTrace(stack.toArray(StackTraceElement[]::new));
        return new LostException(fault);
    }

    private String fate() {
        return "ended its process" + (process.isAlive() ? "" : " with status " + process.exitValue());
    }

    private @Nullable Object poll(long nanos) {
        try {
            return replies.poll(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            kill();
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while a plugin ran", e);
        }
    }

    private void endInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException gone) {
            // Its input has ended either way.
        }
    }

    /** Kills the process, and the programs that it started. Any thread may call it. */
    void kill() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        awaitExit();
    }

    private void awaitExit() {
        try {
            if (process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
                output.join(TimeUnit.SECONDS.toMillis(1));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Lets the process close its plugins and end, and kills it if it does not. */
    @Override
    public void close() {
        endInput();
        awaitExit();
        if (process.isAlive()) {
            kill();
        }
    }
}
