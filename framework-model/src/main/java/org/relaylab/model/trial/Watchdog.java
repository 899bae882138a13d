package org.relaylab.model.trial;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.relaylab.api.units.Seconds;

/** Runs a plugin's code on a thread that can be left behind, since a spinning thread cannot be stopped. */
public final class Watchdog {
    private static final ExecutorService THREADS = Threads.pool("relaylab-guarded");

    private static final double LEAST_START_SECONDS = 20;

    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** The threads that were given up on, and that nobody has yet seen to end. */
    private static final Set<Thread> LEFT = ConcurrentHashMap.newKeySet();

    private Watchdog() {}

    /** Notes that nobody waits for a thread any more. */
    public static void leave(Thread thread) {
        LEFT.add(thread);
    }

    /** Returns whether a thread that was left behind still runs, after it was given a moment to end. */
    public static boolean hasStuckThreads() {
        long started = System.nanoTime();
        while (!LEFT.isEmpty() && System.nanoTime() - started < GRACE_NANOS) {
            LockSupport.parkNanos(GRACE_NANOS / 100);
            LEFT.removeIf(thread -> !thread.isAlive());
        }
        return !LEFT.isEmpty();
    }

    /** Returns the limit for making and checking plugins. That may load classes and files, which a trial does not. */
    public static Seconds startLimit(Seconds trialLimit) {
        return new Seconds(Math.max(LEAST_START_SECONDS, trialLimit.value()));
    }

    /** Returns how long to wait for a call: the limit, and a little more for it to notice at a checkpoint. */
    public static long patienceNanos(Seconds limit) {
        return (long) ((limit.value() + 1 + limit.value() / 20) * 1e9);
    }

    /**
     * Returns what a task returns, or throws what it throws.
     *
     * @throws TimeLimitException with the task's stack, if it has not returned in time. It then still runs, so do not
     *     use its objects again.
     */
    public static <T> T call(Seconds limit, Supplier<T> task) {
        return callInSteps(limit, nextStep -> task.get());
    }

    /** The same for a task of many steps, each of which has the limit. It starts each by running its argument. */
    public static <T> T callInSteps(Seconds limit, Function<Runnable, T> task) {
        AtomicReference<Thread> thread = new AtomicReference<>();
        AtomicLong started = new AtomicLong(System.nanoTime());
        Future<T> result = THREADS.submit(() -> {
            thread.set(Thread.currentThread());
            return task.apply(() -> started.set(System.nanoTime()));
        });
        try {
            while (true) {
                long step = started.get();
                try {
                    return result.get(patienceNanos(limit) - (System.nanoTime() - step), TimeUnit.NANOSECONDS);
                } catch (TimeoutException e) {
                    if (started.get() == step) {
                        throw abandon(requireNonNull(thread.get()), limit);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            result.cancel(true);
            throw new IllegalStateException("interrupted while a plugin ran", e);
        } catch (ExecutionException e) {
            throw Threads.unchecked(e.getCause());
        }
    }

    /** Gives up on a thread, and returns an exception that shows where it is stuck. */
    public static TimeLimitException abandon(Thread thread, Seconds limit) {
        TimeLimitException overdue = overdue(limit, thread.getStackTrace());
        thread.interrupt();
        leave(thread);
        return overdue;
    }

    /** Returns the exception for a call that is stuck at some place. */
    public static TimeLimitException overdue(Seconds limit, StackTraceElement[] stack) {
        TimeLimitException overdue = new TimeLimitException(limit);
        overdue.setStackTrace(stack);
        return overdue;
    }
}
