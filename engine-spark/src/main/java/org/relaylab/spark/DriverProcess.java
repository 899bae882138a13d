package org.relaylab.spark;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relaylab.spark.link.Connection;
import org.relaylab.spark.link.Message;
import org.relaylab.spark.link.Staging;

/**
 * Spark's driver, seen from relaylab. As a process of its own it gets Spark's JVM options and settings, and its logs,
 * libraries and exits stay apart from relaylab's.
 */
final class DriverProcess implements AutoCloseable {
    private static final Pattern COMPLAINT =
            Pattern.compile("(?:.* ERROR |Error:? |Caused by: |Exception in thread \"\\S+ )(.+)");
    private static final long STOP_SECONDS = 15;

    private final Staging staging;
    private final ServerSocketChannel server;
    private final Process process;
    private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();
    private volatile @Nullable Connection link;

    /** Starts the driver, and passes each line that it prints to {@code log}. */
    DriverProcess(ProcessBuilder submit, Staging staging, Consumer<String> log) throws IOException {
        this.staging = staging;
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(staging.socket());
        process = submit.start();
        inBackground(this::listen);
        inBackground(() -> watch(log));
    }

    private static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "relaylab-spark");
        thread.setDaemon(true);
        thread.start();
    }

    private void listen() {
        try (Connection accepted = new Connection(server.accept())) {
            link = accepted;
            while (true) {
                inbox.add(accepted.receive());
            }
        } catch (IOException ignored) {
            // The driver is ending, and its watcher says why.
        } catch (RuntimeException | Error e) {
            inbox.add(new Message.Failure("the driver's answer cannot be read: " + e));
        }
    }

    /** Reads the driver's output to its end, which is the driver's. */
    private void watch(Consumer<String> log) {
        String complaint = "";
        String last = "";
        try (BufferedReader output = process.inputReader()) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                log.accept(line);
                last = line;
                var matcher = COMPLAINT.matcher(line);
                complaint = matcher.matches() ? matcher.group(1) : complaint;
            }
        } catch (IOException e) {
            last = e.toString();
        }
        int status = process.onExit().join().exitValue();
        String words = complaint.isEmpty() && link == null ? last : complaint;
        inbox.add(new Message.Failure(
                "its driver ended with status " + status + (words.isBlank() ? "" : " (" + words.strip() + ")")));
    }

    /** Sends a message, once the driver has sent one. */
    void send(Message message) {
        Optional.ofNullable(link).orElseThrow().send(message);
    }

    /** Waits a moment for a message. The last is a failure, when the driver has ended. */
    Optional<Message> receive() throws InterruptedException {
        return Optional.ofNullable(inbox.poll(100, TimeUnit.MILLISECONDS));
    }

    /** Hangs up, upon which the driver gives its executors back and ends. */
    @Override
    public void close() {
        try (server) {
            Optional.ofNullable(link).ifPresentOrElse(Connection::close, process::destroy);
            process.waitFor(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (IOException ignored) {
            // Nobody will connect any more.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            staging.delete();
        }
    }
}
