package org.relaylab.core.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relaylab.host.plugins.PluginJar;

/**
 * Decides whether some plugins run in this process or in child processes. They start here, which costs nothing, and
 * leave for good once one has hung or the heap has been full.
 */
final class Containment implements AutoCloseable {
    private final List<PluginJar> added;
    private final Consumer<String> notices;
    private final boolean canLeave;
    private final boolean holdsReserve;
    private final AtomicBoolean leakWasNamed = new AtomicBoolean();
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile boolean left;

    Containment(Workload workload, Consumer<String> notices) {
        this.added = workload.jars().stream().filter(jar -> !jar.isBundled()).toList();
        this.notices = notices;
        canLeave = workload.copy().isPresent() && PluginList.canList(workload.jars());
        holdsReserve = survivesFullHeap();
        if (holdsReserve) {
            HeapReserve.hold();
        }
    }

    /** Returns whether the plugins can run in a child process at all. */
    boolean canLeave() {
        return canLeave;
    }

    /** Returns whether a full heap may be an added plugin's doing, and is met by leaving this process. */
    boolean survivesFullHeap() {
        return canLeave && !added.isEmpty();
    }

    /** Returns whether the plugins must now run in child processes. */
    boolean hasLeft() {
        return left || (holdsReserve && HeapReserve.isSpent());
    }

    /** Hears that a plugin hung, ended its process or ran out of memory. */
    void noteLoss(Throwable fault) {
        left = canLeave;
        if (fault instanceof OutOfMemoryError && !added.isEmpty() && !leakWasNamed.getAndSet(true)) {
            notices.accept("memory ran out, so the work goes on in new processes. Look for data that "
                    + added.stream().map(PluginJar::fileName).collect(Collectors.joining(" or "))
                    + " keeps from one network to the next.");
        }
    }

    @Override
    public void close() {
        if (holdsReserve && !closed.getAndSet(true)) {
            HeapReserve.drop();
        }
    }
}
