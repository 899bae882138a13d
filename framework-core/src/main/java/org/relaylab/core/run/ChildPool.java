package org.relaylab.core.run;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An engine's child processes. Together they take what this process leaves of its heap's size, so that a cluster job
 * stays within its memory. Where that is too little for a child on every thread, the threads take turns.
 */
final class ChildPool implements AutoCloseable {
    /** The threads of all engines in this process. A Spark executor has an engine for each core. */
    private static final AtomicInteger ALL_THREADS = new AtomicInteger();

    private final AtomicInteger threads = new AtomicInteger();
    private final long inputs = usedBytes();
    private final Deque<ChildJvm> idle = new ConcurrentLinkedDeque<>();
    private final Semaphore turns = new Semaphore(0, true);
    private @Nullable Shares shares;

    /** How many children may live at once, and the heap of each. */
    record Shares(int children, long heapBytes) {
        private static final long USUAL_BYTES = 256 << 20;
        private static final long LEAST_BYTES = 64 << 20;

        /** About what a Java process needs besides its heap. */
        private static final long OVERHEAD_BYTES = 64 << 20;

        /**
         * Shares out a heap's size. Java cannot free what a plugin has leaked, so the children get at least a quarter.
         *
         * @param used what this process holds
         * @param inputs what each child will hold, since it reads the inputs again
         */
        static Shares of(long heap, long used, long inputs, int threads, int allThreads) {
            long free = Math.max(heap - used, heap / 4) / allThreads * threads;
            long wanted = inputs + Math.max(USUAL_BYTES, heap / allThreads / 2);
            int children = (int) Math.max(1, Math.min(threads, free / wanted));
            return new Shares(
                    children, Math.min(heap, Math.max(free / children - OVERHEAD_BYTES, inputs + LEAST_BYTES)));
        }
    }

    ChildPool(int threads) {
        this.threads.set(threads);
        ALL_THREADS.addAndGet(threads);
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private synchronized Shares shares() {
        if (shares == null) {
            System.gc(); // Garbage would count as used.
            long used = usedBytes();
            int own = Math.max(1, threads.get());
            shares = Shares.of(
                    Runtime.getRuntime().maxMemory(),
                    used,
                    Math.min(inputs, used),
                    own,
                    Math.max(own, ALL_THREADS.get()));
            turns.release(shares.children());
        }
        return shares;
    }

    /**
     * Waits for a turn, and returns a child, which must be given back.
     *
     * @param fresh whether it must be a new process
     */
    ChildJvm take(boolean fresh, Supplier<ChildMain.Service> service) {
        long heapBytes = shares().heapBytes();
        turns.acquireUninterruptibly();
        try {
            ChildJvm child = idle.pollFirst();
            if (child != null && fresh) {
                child.close();
            }
            return child == null || fresh ? new ChildJvm(service.get(), heapBytes) : child;
        } catch (RuntimeException | Error e) {
            turns.release();
            throw e;
        }
    }

    /** Ends a turn. A child that has not finished its job is killed. */
    void giveBack(ChildJvm child, boolean finished) {
        if (finished) {
            idle.addFirst(child);
        } else {
            child.kill();
        }
        turns.release();
    }

    @Override
    public void close() {
        ALL_THREADS.addAndGet(-threads.getAndSet(0));
        for (ChildJvm child = idle.poll(); child != null; child = idle.poll()) {
            child.close();
        }
    }
}
