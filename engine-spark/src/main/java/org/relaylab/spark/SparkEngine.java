package org.relaylab.spark;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.relaylab.core.run.Engine;
import org.relaylab.core.run.EngineException;
import org.relaylab.core.run.Work;
import org.relaylab.documents.BadInputException;
import org.relaylab.results.store.BlockCodec;
import org.relaylab.results.study.Plan;
import org.relaylab.spark.link.Bytes;
import org.relaylab.spark.link.Message;

/** Keeps up to two batches for each core at the cluster, and stores their results as they come back. */
final class SparkEngine implements Engine {
    private static final String SEE_LOG = ". With --debug, Spark's log is shown.";
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(20);

    private final Plan plan;
    private final DriverProcess driver;
    private final Consumer<String> notices;
    private final Batcher batcher;
    private final CountDownLatch cancellation = new CountDownLatch(1);
    private int slots;
    private long lastProgress = System.nanoTime();
    private boolean saidWaiting;

    SparkEngine(Plan plan, DriverProcess driver, Consumer<String> notices) {
        this.plan = plan;
        this.driver = driver;
        this.notices = notices;
        Plan.Point point = plan.points().get(0);
        // A block holds the rate and the bound beside the metrics.
        batcher = new Batcher(point.logs().size() * (point.columns().size() + 2));
    }

    /** Waits until the master has accepted the application. */
    void awaitStart(String master) {
        while (slots == 0 && !isCancelled()) {
            Message message =
                    receive("Spark is still trying to join " + master + ".").orElse(null);
            if (message instanceof Message.Failure failure) {
                throw new BadInputException(
                        "Spark cannot start at " + master + ": " + Failures.describe(failure) + SEE_LOG);
            }
        }
    }

    @Override
    public void run(Work work) {
        noteProgress();
        int away = 0;
        while (!isCancelled()) {
            // Each wave is a Spark job, so on a large cluster it should be large too.
            if (away <= slots + slots / 2) {
                away += send(batcher.cut(work, 2 * slots - away, slots));
            }
            if (away == 0) {
                return;
            }
            Message message = receive("Spark has no executor for this run yet, and goes on waiting. See that the"
                            + " cluster has workers with free cores and memory, and that they can reach this machine.")
                    .orElse(null);
            if (message instanceof Batch.Outcome outcome) {
                away--;
                store(outcome, work);
            } else if (message instanceof Message.Failure failure) {
                fail(failure);
            }
        }
    }

    private int send(List<Batch> batches) {
        if (!batches.isEmpty()) {
            driver.send(new Message.Wave(batches.stream().map(Bytes::of).toList()));
        }
        return batches.size();
    }

    private void store(Batch.Outcome outcome, Work work) {
        noteProgress();
        batcher.note(outcome);
        for (Batch.Piece piece : outcome.pieces()) {
            List<Long> columns = plan.points().get(piece.point()).columns();
            work.accept(
                    piece.point(),
                    piece.blocks().stream()
                            .map(block -> BlockCodec.decode(block, columns))
                            .toList());
        }
    }

    /** Waits a moment for a message, and says once what it waits for if nothing has moved for long. */
    private Optional<Message> receive(String waiting) {
        if (!saidWaiting && System.nanoTime() - lastProgress > QUIET_NANOS) {
            saidWaiting = true;
            notices.accept(waiting);
        }
        try {
            Optional<Message> message = driver.receive();
            if (message.orElse(null) instanceof Message.Status status) {
                slots = Math.max(1, status.slots());
                if (status.running()) {
                    noteProgress();
                }
            }
            return message;
        } catch (InterruptedException e) {
            cancel();
            return Optional.empty();
        }
    }

    private void noteProgress() {
        lastProgress = System.nanoTime();
        saidWaiting = false;
    }

    private void fail(Message.Failure failure) {
        try {
            // Ctrl-C reaches the driver too, and its end may be heard first.
            if (!cancellation.await(1, TimeUnit.SECONDS)) {
                throw new EngineException("Spark stopped the run: " + Failures.describe(failure) + SEE_LOG);
            }
        } catch (InterruptedException e) {
            cancel();
        }
    }

    private boolean isCancelled() {
        return cancellation.getCount() == 0;
    }

    @Override
    public void cancel() {
        cancellation.countDown();
    }

    @Override
    public void close() {
        driver.close();
    }
}
