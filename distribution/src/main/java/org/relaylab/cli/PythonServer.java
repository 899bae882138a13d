package org.relaylab.cli;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/**
 * Serves the Python package over standard input and output, until the input ends. So it never outlives Python. Each
 * request has a number and a thread of its own, so several can be under way, also one inside another.
 */
final class PythonServer {
    private final PythonEnvironments environments = new PythonEnvironments();
    private final Map<String, Function<PythonCall, PythonReply>> kinds = Map.ofEntries(
            Map.entry("names", PythonNetworks::names),
            Map.entry("draw", PythonNetworks::draw),
            Map.entry("solve", PythonNetworks::solve),
            Map.entry("score", PythonNetworks::score),
            Map.entry("run", PythonRun::run),
            Map.entry("command", PythonRun::command),
            Map.entry("protocol", PythonProtocols::describe),
            Map.entry("open", environments::open),
            Map.entry("reset", environments::reset),
            Map.entry("step", environments::step),
            Map.entry("close", environments::close),
            Map.entry("act", PythonEnvironments::act));

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16));
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));
    private final Map<String, PythonCall> calls = new ConcurrentHashMap<>();
    private final PythonHosts hosts = new PythonHosts();

    /** Returns when Python has gone. Runs that are still under way then stop as they do at Ctrl-C. */
    int serve(Console console) {
        System.setIn(InputStream.nullInputStream());
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            while (true) {
                PythonMessage message = PythonMessage.read(in);
                String id = message.text("call");
                Optional<PythonCall> open = Optional.ofNullable(calls.get(id));
                switch (message.text("kind")) {
                    // Ctrl-C may have made Python miss the reply, or send no request.
                    case "cancel" ->
                        open.ifPresentOrElse(
                                PythonCall::cancel,
                                () -> send(
                                        new PythonReply().with("kind", "done").with("call", id)));
                    case "answer" -> open.ifPresent(call -> call.hear(message));
                    default -> {
                        PythonCall call = new PythonCall(message, hosts, reply -> send(reply.with("call", id)));
                        calls.put(id, call);
                        threads.execute(() -> {
                            PythonReply reply =
                                    call.answer(begun -> Objects.requireNonNull(kinds.get(message.text("kind")))
                                            .apply(begun));
                            calls.remove(id);
                            send(reply.with("call", id));
                        });
                    }
                }
            }
        } catch (IOException pythonHasGone) {
            return Status.DONE;
        } catch (RuntimeException | Error e) {
            // The rest of a message is still in the pipe, so there is no way on.
            return Main.report(e, console, false);
        } finally {
            calls.values().forEach(PythonCall::cancel);
        }
    }

    private synchronized void send(PythonReply reply) {
        try {
            reply.writeTo(out);
        } catch (IOException pythonHasGone) {
            // The input ends too, and a run must still store its trials.
        }
    }
}
