package org.relaylab.core.run;

import com.google.inject.AbstractModule;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.InputFiles;
import org.relaylab.host.options.Warnings;
import org.relaylab.host.plugins.Catalog;

/** The plugins, and the parts that read their options. */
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
        bind(Memo.class).toInstance(new Memo());
        bind(Binder.class);

        bind(ExperimentReader.class).toInstance(new ExperimentReader(catalog, allowCommands, warnings));
    }
}
