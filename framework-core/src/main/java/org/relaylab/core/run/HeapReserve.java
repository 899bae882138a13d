package org.relaylab.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Memory that is held back while added plugins run in this process. What a plugin keeps in a static field is never
 * freed, so after it has filled the heap, this is what relaylab has left to store and report the results with. There is
 * one reserve, as there is one heap.
 */
final class HeapReserve {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final int PIECE = 1 << 18;
    private static final long AT_FIRST = Math.min(HEAP / 4, 32 << 20);
    private static final long WAIT_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final List<byte[]> PIECES = new ArrayList<>();
    private static final AtomicInteger THREADS_IN_PLUGINS = new AtomicInteger();
    private static int holders;
    private static volatile boolean spent;

    private HeapReserve() {}

    /** Holds the reserve until {@link #drop} is called. */
    static synchronized void hold() {
        holders++;
        LockSupport.parkNanos(0); // Loads the class now, as spend will have no memory for that.
        fill(AT_FIRST);
    }

    static synchronized void drop() {
        if (--holders == 0) {
            PIECES.clear();
        }
    }

    /** Holds back more once the heap is half full, since Java gives up on a heap of which only a little is free. */
    static synchronized void growIfNeeded() {
        if (holders > 0
                && Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > HEAP / 2) {
            fill(HEAP / 10);
        }
    }

    private static void fill(long bytes) {
        while (!spent && (long) PIECES.size() * PIECE < bytes) {
            PIECES.add(new byte[PIECE]);
        }
    }

    /** Says that this thread runs plugins until it calls {@link #leavePlugins}, and stops when the reserve is spent. */
    static void enterPlugins() {
        THREADS_IN_PLUGINS.incrementAndGet();
    }

    static void leavePlugins() {
        THREADS_IN_PLUGINS.decrementAndGet();
    }

    /** Frees the reserve, once the other threads have left the plugin that would take it too. It allocates nothing. */
    static void spend() {
        spent = true;
        long started = System.nanoTime();
        while (THREADS_IN_PLUGINS.get() > 0 && isHeld() && System.nanoTime() - started < WAIT_NANOS) {
            LockSupport.parkNanos(1_000_000);
        }
        synchronized (HeapReserve.class) {
            PIECES.clear();
        }
    }

    private static synchronized boolean isHeld() {
        return !PIECES.isEmpty();
    }

    /** Returns whether the heap has been full, so that added plugins must run elsewhere from now on. */
    static boolean isSpent() {
        return spent;
    }
}
