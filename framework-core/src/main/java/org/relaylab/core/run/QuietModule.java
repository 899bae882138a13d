package org.relaylab.core.run;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import org.relaylab.host.options.Warnings;

/** For a run with no terminal: it shows no progress, and its notices become warnings. */
public final class QuietModule extends AbstractModule {

    @Provides
    Progress progress(Warnings warnings) {
        return Progress.noticesTo(warnings);
    }
}
