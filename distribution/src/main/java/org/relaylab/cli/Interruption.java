package org.relaylab.cli;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C, or a batch system's SIGTERM, into a request to stop, and holds the process until that was honoured. */
final class Interruption implements AutoCloseable {
    private static final long MOST_MINUTES = 10;

    /** By the thread that does the work. */
    private static final Map<Thread, Interruption> OPEN = new ConcurrentHashMap<>();

    private final Runnable stop;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook;

    Interruption(Runnable stop) {
        this.stop = stop;
        hook = new Thread(() -> {
            stop.run();
            awaitFinish();
        });
        Runtime.getRuntime().addShutdownHook(hook);
        OPEN.put(Thread.currentThread(), this);
    }

    /** Asks a thread's work to stop. Work that has nothing to save is interrupted. */
    static void stop(Thread thread) {
        Optional.ofNullable(OPEN.get(thread)).ifPresentOrElse(work -> work.stop.run(), thread::interrupt);
    }

    /** Waits until the work that is being stopped, if there is any, has saved what it has. */
    static void awaitStoppedWork() {
        OPEN.values().forEach(Interruption::awaitFinish);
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
        OPEN.remove(Thread.currentThread());
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends now.
        }
    }
}
