package org.relaylab.core.run;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import org.relaylab.host.options.Warnings;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.model.trial.Watchdog;

/**
 * The composition root. The command line, {@code Relaylab}, the test kit, child processes and Spark's executors each
 * start one with their plugins, and add the modules that they need.
 */
public final class Host {
    static {
        // Nothing here is intercepted, and Guice's class generation costs start-up time and warnings on newer JDKs.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
    }

    private final Injector injector;

    private Host(Injector injector) {
        this.injector = injector;
    }

    /**
     * Starts a host with the parts of {@link CatalogModule}.
     *
     * @param allowCommands whether a plugin's options may name a program to run
     */
    public static Host of(Catalog catalog, boolean allowCommands, Warnings warnings) {
        return new Host(Guice.createInjector(new CatalogModule(catalog, allowCommands, warnings)));
    }

    /** Starts a host in a process that works for another. There, the user has allowed the commands and seen the warnings. */
    public static Host ofWorkerProcess(Catalog catalog) {
        return of(catalog, true, warning -> {});
    }

    /** Returns whether a plugin has left this process with a stuck thread or a full heap, so that a new one should take over. */
    public static boolean isWorn() {
        return HeapReserve.isSpent() || Watchdog.hasStuckThreads();
    }

    /** Returns a host that shares this one's parts, and has those of some more modules. */
    public Host with(Module... modules) {
        return new Host(injector.createChildInjector(modules));
    }

    /** Returns a part, which is made when it is first needed. What its constructor throws is thrown on unchanged. */
    public <T> T get(Class<T> type) {
        try {
            return injector.getInstance(type);
        } catch (ProvisionException e) {
            // Guice's own message buries the cause.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
