package org.relaylab.core.run;

import com.google.inject.AbstractModule;
import org.relaylab.core.experiment.Experiment;

/** One experiment, for an engine to compute. */
public final class ExperimentModule extends AbstractModule {
    private final Experiment experiment;

    public ExperimentModule(Experiment experiment) {
        this.experiment = experiment;
    }

    @Override
    protected void configure() {
        bind(Experiment.class).toInstance(experiment);
    }
}
