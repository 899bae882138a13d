package org.relaylab.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C, or a batch system's SIGTERM, into a request to stop, and holds the process until that was honoured. */
final class Interruption implements AutoCloseable {
    private static final long MOST_MINUTES = 10;

    private static volatile @Nullable Interruption latest;

    private final CountDownLatch finished = new CountDownLatch(1);

    @SuppressWarnings("StaticAssignmentInConstructor") // A process runs one command.
    Interruption(Runnable stop) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (finished.getCount() > 0) {
                stop.run();
                awaitFinish();
            }
        }));
        latest = this;
    }

    /** Waits until the work that is being stopped, if there is any, has saved what it has. */
    static void awaitStoppedWork() {
        Interruption current = latest;
        if (current != null) {
            current.awaitFinish();
        }
    }

    private void awaitFinish() {
        try {
            finished.await(MOST_MINUTES, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        finished.countDown();
    }
}
