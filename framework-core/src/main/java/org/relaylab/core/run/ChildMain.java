package org.relaylab.core.run;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.BadInputException;

/** The program of a {@link ChildJvm}. One thread answers requests, and the main one ends the process with its input. */
final class ChildMain {
    private static final int RESERVE_BYTES = 4 << 20;

    /** What a child process does. */
    interface Service extends Serializable {
        /** Loads the plugins, in the child. Relative paths are to be read in the folder, which holds no file. */
        Session open(Path emptyFolder);
    }

    /** Answers requests, one at a time. */
    interface Session {
        void answer(Object request, Consumer<Serializable> replies);

        void close();
    }

    /** The service is open. */
    record Ready() implements Serializable {}

    /** The process is ending in the middle of a request, at this place in the code. */
    record Stopped(List<StackTraceElement> stack) implements Serializable {}

    record OutOfMemory(List<StackTraceElement> stack) implements Serializable {}

    /** The service has failed, and no step of a plugin is to blame. */
    record Broken(String cause) implements Serializable {}

    private final ObjectOutputStream replies;
    private final BlockingQueue<Object> requests = new LinkedBlockingQueue<>();
    private final Thread server;
    private volatile @Nullable Session idle;

    @SuppressWarnings("UnusedVariable") // It only holds the memory that is needed to report a full heap.
    private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

    private ChildMain(Path socket) throws IOException {
        replies = new ObjectOutputStream(new BufferedOutputStream(
                Channels.newOutputStream(SocketChannel.open(UnixDomainSocketAddress.of(socket)))));
        server = new Thread(() -> serve(socket.resolveSibling("empty")), "relaylab-worker");
    }

    public static void main(String[] arguments) throws IOException {
        InputStream input = System.in;
        System.setIn(InputStream.nullInputStream());
        new ChildMain(Path.of(arguments[0])).run(input);
    }

    private void run(InputStream input) {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        server.start();
        try (ObjectInputStream in = new ObjectInputStream(input)) {
            while (true) {
                requests.add(in.readObject());
            }
        } catch (IOException | ClassNotFoundException ended) {
            // The parent is done with this process, or is dead.
        } finally {
            Session session = idle;
            try {
                if (session != null) {
                    session.close();
                }
                stop();
            } finally {
                // A plugin's shutdown hook could hang, and there may be nobody left to kill this process.
                Runtime.getRuntime().halt(0);
            }
        }
    }

    private void serve(Path emptyFolder) {
        try {
            Session session = ((Service) requests.take()).open(emptyFolder);
            send(new Ready());
            while (true) {
                idle = session;
                Object request = requests.take();
                idle = null;
                forgetEarlierReplies();
                session.answer(request, this::send);
            }
        } catch (OutOfMemoryError e) {
            reserve = null;
            send(new OutOfMemory(List.of(e.getStackTrace())));
        } catch (InterruptedException | RuntimeException | Error e) {
            send(new Broken(e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString()));
        }
    }

    /** Ends the programs that plugins have started, and says where the plugin is. */
    private void stop() {
        reserve = null;
        List<StackTraceElement> stack = List.of(server.getStackTrace());
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        send(new Stopped(stack));
    }

    private synchronized void send(Serializable reply) {
        try {
            replies.writeObject(reply);
            replies.flush();
        } catch (IOException parentIsGone) {
            // The input ends too, and with it this process.
        }
    }

    private synchronized void forgetEarlierReplies() {
        try {
            replies.reset();
        } catch (IOException parentIsGone) {
            // As in send.
        }
    }
}
