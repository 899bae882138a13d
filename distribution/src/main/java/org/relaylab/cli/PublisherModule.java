package org.relaylab.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import org.relaylab.core.run.Progress;

/** What shows a run to the user: its progress, and then its tables, figures and report. */
final class PublisherModule extends AbstractModule {
    private final Console console;

    PublisherModule(Console console) {
        this.console = console;
    }

    @Override
    protected void configure() {
        bind(Console.class).toInstance(console);
        bind(Progress.class).to(ProgressDisplay.class);
        bind(ResultPublisher.class);
    }

    @Provides
    @Singleton
    ProgressDisplay progress() {
        return new ProgressDisplay(console, System::nanoTime);
    }
}
