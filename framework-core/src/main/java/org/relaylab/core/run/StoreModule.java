package org.relaylab.core.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Scopes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;

/** The result folder, and the run that stores a shard of the trials in it. */
public final class StoreModule extends AbstractModule {
    private final Path folder;
    private final Shard shard;

    public StoreModule(Path folder, Shard shard) {
        this.folder = folder;
        this.shard = shard;
    }

    @Override
    protected void configure() {
        bind(Shard.class).toInstance(shard);
        bind(Run.class).in(Scopes.SINGLETON);
    }

    @Provides
    @Singleton
    ResultFolder folder() {
        return ResultFolder.write(folder);
    }
}
