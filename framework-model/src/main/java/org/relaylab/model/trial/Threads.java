package org.relaylab.model.trial;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Threads that never keep the process alive, and the way back for what they throw. */
public final class Threads {
    private Threads() {}

    /** Runs a task on a new thread. */
    public static Thread start(String name, Runnable task) {
        Thread thread = daemon(name, task);
        thread.start();
        return thread;
    }

    /** Returns a pool that gives each task a thread at once. */
    public static ExecutorService pool(String name) {
        return Executors.newCachedThreadPool(task -> daemon(name, task));
    }

    private static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Returns another thread's fault for this one to throw, or throws it if it is an error. */
    public static RuntimeException unchecked(@Nullable Throwable fault) {
        if (fault instanceof Error error) {
            throw error;
        }
        return fault instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(fault);
    }
}
