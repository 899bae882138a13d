package org.relaylab.core.run;

import org.relaylab.core.options.Wiring;
import org.relaylab.core.options.Warnings;
import org.relaylab.core.experiment.Experiment;
import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Scopes;
import jakarta.inject.Singleton;

/** The engine that computes trials on this machine's threads. */
public final class LocalEngineModule extends AbstractModule {
private final int threads;

public LocalEngineModule(int threads) {
this.threads = threads;
}

@Provides
@Singleton
Engine engine(Experiment experiment, Warnings warnings, Wiring.Factory instanceFactory) {
return new ThreadEngine(experiment, threads, warnings, instanceFactory);
}
}
