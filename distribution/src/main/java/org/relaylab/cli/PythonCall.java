package org.relaylab.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.CarriedProblem;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.run.ExperimentModule;
import org.relaylab.core.run.Host;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;

/** One request of the Python package, from its message to its reply. */
final class PythonCall {
    private final PythonMessage request;
    private final PythonHosts hosts;
    private final Consumer<PythonReply> toPython;
    private final Console console;
    private final List<Runnable> atEnd = new ArrayList<>();

    /** Python answers in the order in which it was asked. */
    private final Deque<CompletableFuture<PythonMessage>> asked = new ArrayDeque<>();

    private final Object asking = new Object();
    private @Nullable Thread thread;
    private boolean cancelled;
    private int status = Status.DONE;

    PythonCall(PythonMessage request, PythonHosts hosts, Consumer<PythonReply> toPython) {
        this.request = request;
        this.hosts = hosts;
        this.toPython = toPython;
        StringWriter messages = new StringWriter() {
            @Override
            public void flush() {
                send("say", new PythonReply().with("text", toString()));
                getBuffer().setLength(0);
            }
        };
        console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(messages, true), true);
    }

    PythonMessage request() {
        return request;
    }

    /** Returns a console whose messages and progress go to Python. */
    Console console() {
        return console;
    }

    /** Sets the {@link Status} that the reply will have. */
    void finishWith(int result) {
        status = result;
    }

    /** Does the work on this thread. What it throws is reported as on the command line. */
    PythonReply answer(Function<PythonCall, PythonReply> work) {
        PythonReply reply;
        boolean isWorn = false;
        try {
            begin();
            reply = work.apply(this);
        } catch (RuntimeException | Error e) {
            status = Main.report(e, console, false);
            reply = new PythonReply().with("thrown", true);
            isWorn = e instanceof Error;
        }
        end();
        return reply.with("kind", "done").with("status", status).with("worn", isWorn || Host.isWorn());
    }

    private synchronized void begin() {
        if (cancelled) {
            throw new CancellationException();
        }
        thread = Thread.currentThread();
    }

    private synchronized void end() {
        thread = null;
        Thread.interrupted();
        atEnd.forEach(Runnable::run);
    }

    /** Asks the work to stop. A run stops before its questions fail, so that it stores no failure of theirs. */
    synchronized void cancel() {
        cancelled = true;
        if (thread != null) {
            Interruption.stop(thread);
        }
        asked.forEach(question -> question.cancel(false));
    }

    /** Sends something ahead of the reply. */
    void send(String kind, PythonReply part) {
        toPython.accept(part.with("kind", kind));
    }

    /** Asks Python something, and waits. Any thread may call it. It throws a {@link CancellationException} once the call is cancelled. */
    PythonMessage ask(String kind, PythonReply question) {
        CompletableFuture<PythonMessage> answer = new CompletableFuture<>();
        synchronized (asking) {
            expect(answer);
            send(kind, question);
        }
        return answer.join();
    }

    private synchronized void expect(CompletableFuture<PythonMessage> answer) {
        if (cancelled) {
            throw new CancellationException();
        }
        asked.add(answer);
    }

    synchronized void hear(PythonMessage answer) {
        asked.remove().complete(answer);
    }

    /** Returns a host with the plugins under {@code plugins}. It serves only this call. */
    Host host() {
        return hosts.lend(
                request.texts("plugins").stream().map(Path::of).toList(),
                request.flag("allow_commands"),
                console,
                atEnd::add);
    }

    /** Returns the keys of the problem: the user's keywords, and else what the networks carry. */
    Node.Mapping problemKeys(List<Node.Mapping> carried) {
        Node.Mapping given = Node.Mapping.empty(Location.of("networks"));
        for (String key : CarriedProblem.KEYS) {
            Optional<Node> value = request.keyword(PythonReply.snakeCase(key));
            given = value.isPresent() ? given.with(key, value.get()) : given;
        }
        return CarriedProblem.under(given, carried);
    }

    List<Node.Mapping> carriedProblems() {
        return request.header().get("problems").stream()
                .flatMap(list -> list.items().stream())
                .map(problem -> (Node.Mapping) problem.movedTo(Location.of("networks")))
                .toList();
    }

    /** Returns a host that has the request's experiment, with the networks of its {@code split}. */
    Host experimentHost() {
        return experimentHost(request);
    }

    /** The same for the experiment of any message: a name, a path or nothing under {@code experiment}, and {@code settings}. */
    Host experimentHost(PythonMessage message) {
        Host host = Host.of(
                hosts.catalog(console::warn).withBundled(new PythonFunctions(this)),
                message.flag("allow_commands"),
                console::warn);
        Optional<Path> file =
                message.header().get("experiment").map(name -> ExperimentOptions.file(Path.of(name.text())));
        Node document = file.map(Documents::read).orElse(Node.Mapping.empty(Location.of("experiment")));
        Optional<Node> standIn = message.keyword("defaultAllocators");
        if (standIn.isPresent()
                && document instanceof Node.Mapping keys
                && keys.get("allocators").isEmpty()) {
            document = keys.with("allocators", standIn.get());
        }
        Experiment experiment = host.get(ExperimentReader.class)
                .read(
                        document,
                        file.map(ExperimentReader::defaultName).orElse("experiment"),
                        message.texts("settings"));
        return host.with(new ExperimentModule(
                Arguments.split(message.keyword("split").map(Node::text).orElse("test"), experiment)));
    }
}
