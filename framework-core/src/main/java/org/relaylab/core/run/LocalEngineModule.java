package org.relaylab.core.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.Warnings;
import org.relaylab.host.plugins.Faults;

/** The engine that computes trials on this machine's threads. */
public final class LocalEngineModule extends AbstractModule {
    private static final double USABLE_SHARE = 0.8;

    private final int threads;

    public LocalEngineModule(int threads) {
        this.threads = threads;
    }

    @Provides
    @Singleton
    Engine engine(Experiment experiment, Warnings warnings) {
        // A worker holds a network while it is drawn, its copy, and an allocator's priced gains.
        long needed = (long) (3.0 * Double.BYTES * experiment.mostGains() * threads / USABLE_SHARE);
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(
                    "with " + Digits.count(threads, "thread") + ", networks of this size need about " + (needed >> 20)
                            + " MB, but " + Faults.memoryAdvice(needed + needed / 4));
        }
        return new ThreadEngine(Workload.of(experiment), threads, warnings);
    }
}
