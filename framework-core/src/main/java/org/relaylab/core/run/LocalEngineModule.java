package org.relaylab.core.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Warnings;

/** The engine that computes trials on this machine's threads. */
public final class LocalEngineModule extends AbstractModule {
    private final int threads;

    public LocalEngineModule(int threads) {
        this.threads = threads;
    }

    @Provides
    @Singleton
    Engine engine(Experiment experiment, Warnings warnings, PluginInstances.Factory instanceFactory) {
        return new ThreadEngine(experiment, threads, warnings, instanceFactory);
    }
}
