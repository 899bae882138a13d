package org.relaylab.clusters.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.relaylab.api.Choice;
import org.relaylab.api.Extension;
import org.relaylab.api.Pairing;
import org.relaylab.api.Plugin;
import org.relaylab.api.Problem;

/** Random pairings for the tests to pack into a JAR. */
public final class Pairings implements Plugin {
    /** Names a folder. Where it is set, a process is held after some calls, until that folder has a file "open". */
    public static final String GATE = "GATE";

    private static final int CALLS_BEFORE_GATE = 40;
    private static final AtomicInteger CALLS = new AtomicInteger();

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(Pairing.class, "shuffled", "Pairs at random.", () -> Pairings::shuffled),
                Extension.of(Pairing.class, "moody", "Fails now and then.", () -> Pairings::moody),
                Extension.of(Pairing.class, "stuck", "Never returns.", () -> Pairings::stuck),
                Extension.of(Pairing.class, "fatal", "Ends the process.", () -> Pairings::fatal));
    }

    private static int[] shuffled(Problem problem, Choice choice) {
        String gate = System.getenv(GATE);
        if (gate != null && CALLS.incrementAndGet() > CALLS_BEFORE_GATE) {
            waitAt(Path.of(gate));
        }
        return problem.draws("shuffle").permutation(problem.network().subcarriers());
    }

    private static void waitAt(Path gate) {
        while (!Files.exists(gate.resolve("open"))) {
            try {
                Files.writeString(gate.resolve("held-" + ProcessHandle.current().pid()), "");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            LockSupport.parkNanos(50_000_000);
        }
    }

    private static int[] moody(Problem problem, Choice choice) {
        if (problem.draws("mood").index(10) == 0) {
            throw new IllegalStateException("not today");
        }
        return shuffled(problem, choice);
    }

    private static int[] stuck(Problem problem, Choice choice) {
        while (true) {
            Thread.interrupted();
            LockSupport.park();
        }
    }

    private static int[] fatal(Problem problem, Choice choice) {
        try {
            // A direct call would only fail the trial.
            Runtime.class.getMethod("halt", int.class).invoke(Runtime.getRuntime(), 7);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Runtime.halt is missing", e);
        }
        return new int[0];
    }
}
