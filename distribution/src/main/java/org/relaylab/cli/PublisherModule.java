package org.relaylab.cli;

import org.relaylab.core.run.Progress;
import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Scopes;
import jakarta.inject.Singleton;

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
bind(Findings.class);
}

@Provides
@Singleton
ProgressDisplay progress() {
return new ProgressDisplay(console, System::nanoTime);
}
}
