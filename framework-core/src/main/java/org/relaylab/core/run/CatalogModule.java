package org.relaylab.core.run;

import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.options.Wiring;
import org.relaylab.core.options.Binder;
import org.relaylab.core.options.InputFiles;
import org.relaylab.core.options.Warnings;
import org.relaylab.core.plugins.Catalog;
import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Scopes;
import jakarta.inject.Singleton;

/** The plugins, and the parts that read their options and make their instances. */
final class CatalogModule extends AbstractModule {
private final Catalog catalog;
private final boolean allowCommands;
private final Warnings warnings;

CatalogModule(Catalog catalog, boolean allowCommands, Warnings warnings) {
this.catalog = catalog;
this.allowCommands = allowCommands;
this.warnings = warnings;
}

@Override
protected void configure() {
binder().requireExplicitBindings();
bind(Catalog.class).toInstance(catalog);
bind(Warnings.class).toInstance(warnings);
bind(InputFiles.class).toInstance(new InputFiles(allowCommands));
bind(Binder.class);
bind(Wiring.Factory.class);
}

@Provides
ExperimentReader reader(Wiring.Factory instanceFactory) {
return new ExperimentReader(catalog, allowCommands, warnings, instanceFactory);
}
}
