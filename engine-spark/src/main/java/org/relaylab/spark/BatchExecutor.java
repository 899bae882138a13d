package org.relaylab.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.run.Engine;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.LocalEngineModule;
import org.relaylab.documents.BadInputException;
import org.relaylab.host.plugins.ContextLoader;
import org.relaylab.spark.link.Bytes;
import org.relaylab.spark.link.Message;

/**
 * relaylab on an executor: it turns a batch's bytes into those of a message. Each running task borrows a local engine
 * of one thread, so plugins are wired, refereed and timed exactly as in a local run.
 */
public final class BatchExecutor implements UnaryOperator<byte[]> {
    private final Path folder;
    private final Queue<Engine> idle = new ConcurrentLinkedQueue<>();
    private @Nullable Host host;

    /** Prepares to compute the experiment of an unpacked bundle. */
    public BatchExecutor(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            for (Engine engine = idle.poll(); engine != null; engine = idle.poll()) {
                engine.close();
            }
        }));
    }

    @Override
    public byte[] apply(byte[] batch) {
        return ContextLoader.call(BatchExecutor.class.getClassLoader(), () -> {
            try {
                return Bytes.of(compute(Bytes.read(batch, Batch.class)));
            } catch (BadInputException e) {
                return Bytes.of(new Message.Failure("an executor cannot run the experiment: " + e.getMessage()));
            }
        });
    }

    private Batch.Outcome compute(Batch batch) {
        Engine engine = Optional.ofNullable(idle.poll())
                .orElseGet(() -> host().with(new LocalEngineModule(1)).get(Engine.class));
        BatchWork work = new BatchWork(batch, () -> System.nanoTime() / 1e9);
        engine.run(work);
        Optional<Batch.Outcome> outcome = work.outcome();
        // An executor that shuts down kills external programs, and that is no failure of their trials.
        if (outcome.isEmpty() || isShuttingDown()) {
            engine.close();
            throw new IllegalStateException("the task was stopped");
        }
        idle.add(engine);
        return outcome.get();
    }

    private synchronized Host host() {
        try {
            host = host == null ? Bundle.open(folder) : host;
            return host;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }
}
