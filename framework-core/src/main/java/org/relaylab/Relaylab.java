package org.relaylab;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.api.Plugin;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.Engine;
import org.relaylab.core.run.ExperimentModule;
import org.relaylab.core.run.GivenNetworks;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.LocalEngineModule;
import org.relaylab.core.run.QuietModule;
import org.relaylab.core.run.Run;
import org.relaylab.core.run.StoreModule;
import org.relaylab.core.run.TrialDriver;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.host.options.Binder;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Installation;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.model.trial.Threads;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;

/**
 * Runs an experiment or solves a network from code. It is immutable: each {@code with} method returns a new one.
 *
 * <pre>{@code
 * Results results = Relaylab.at(installation).with("trials", "100").run(experiment, folder);
 * double rate = results.mean(0, "joint", "rate").orElseThrow();
 * }</pre>
 *
 * <p>Bad input is an {@link IllegalArgumentException} with the message that the command line gives. Warnings go to
 * standard error.
 */
public final class Relaylab {

    private final Catalog catalog;
    private final List<String> settings;
    private final int threads;
    private final boolean allowCommands;

    private Relaylab(Catalog catalog, List<String> settings, int threads, boolean allowCommands) {
        this.catalog = catalog;
        this.settings = settings;
        this.threads = threads;
        this.allowCommands = allowCommands;
    }

    private static Relaylab of(Supplier<Catalog> catalog) {
        return new Relaylab(checked(catalog), List.of(), Runtime.getRuntime().availableProcessors(), false);
    }

    /** Uses the plugins of an installation, the folder that holds {@code lib}, as its command line would. */
    public static Relaylab at(Path installation) {
        if (!Files.isDirectory(Installation.at(installation).bundled())) {
            throw new IllegalArgumentException(
                    installation + " is not a relaylab installation. Name the folder that holds bin and lib.");
        }
        return of(() -> Catalog.of(Installation.at(installation), Relaylab::warn));
    }

    /** Uses the plugins on the class path: those of the project being worked on, and of its dependencies. */
    public static Relaylab onClassPath() {
        return of(() -> Catalog.ofClassPath(Relaylab::warn));
    }

    /** Adds a plugin JAR, or a folder of them, as {@code --plugins} does. */
    public Relaylab withPlugins(Path jarOrFolder) {
        return new Relaylab(checked(() -> catalog.with(List.of(jarOrFolder))), settings, threads, allowCommands);
    }

    /** Adds a plugin whose classes are already loaded, so that it needs no JAR and a debugger can stop in it. */
    public Relaylab withPlugin(Plugin plugin) {
        return new Relaylab(checked(() -> catalog.with(plugin)), settings, threads, allowCommands);
    }

    /**
     * Changes a key of the experiments that are run, as {@code --set KEY=VALUE} does. {@code with("plugins", "[]")}
     * drops the JARs that an experiment names. The keys {@code objective}, {@code minRate} and {@code limits} also hold for
     * {@link #solve}.
     */
    public Relaylab with(String key, String value) {
        return new Relaylab(
                catalog,
                Stream.concat(settings.stream(), Stream.of(key + "=" + value)).toList(),
                threads,
                allowCommands);
    }

    /** Uses so many threads in place of one for each core. The numbers stay the same. */
    public Relaylab withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a run needs at least one thread, but " + count + " were asked for");
        }
        return new Relaylab(catalog, settings, count, allowCommands);
    }

    /** Lets plugins run the programs that their options name, as {@code --allow-commands} does. */
    public Relaylab withCommandsAllowed() {
        return new Relaylab(catalog, settings, threads, true);
    }

    /**
     * Runs an experiment file into a result folder, reusing the trials that are there. It draws no figures;
     * {@code relaylab report} adds them. A plugin that hangs, exits or fills the heap fails only its own trials, provided
     * that all plugins were loaded from JARs, by {@link #at} and {@link #withPlugins}.
     */
    public Results run(Path experiment, Path folder) {
        return checked(() -> {
            Host host = host();
            Host run = host.with(
                    new ExperimentModule(host.get(ExperimentReader.class).read(experiment, settings)),
                    new LocalEngineModule(threads),
                    new StoreModule(folder, Shard.WHOLE),
                    new QuietModule());
            Engine engine = run.get(Engine.class);
            try (engine;
                    ResultFolder results = run.get(ResultFolder.class)) {
                return new Results(run.get(Run.class).into(results, false));
            }
        });
    }

    /**
     * Solves one network, and referees the answer. The allocator runs in this process, and what it throws is thrown
     * on. The network may have users and listeners, and {@link #with} gives the rest of the problem:
     *
     * <pre>{@code
     * relaylab.with("objective", "min-power").with("minRate", "1 bit/s/Hz").solve(network, budget, "joint", "af")
     * }</pre>
     *
     * @param allocator as an experiment writes it: {@code "joint"} or {@code "{type: composed, pairing: sorted}"}
     * @param protocol likewise, such as {@code "af"}
     */
    public Outcome solve(Network network, Budget budget, String allocator, String protocol) {
        return checked(() -> {
            Host host = host();
            Binder binder = host.get(Binder.class);
            NamedNetwork named = new NamedNetwork("network", network, budget);
            Location at = Location.of("protocol");
            Node.Mapping keys = ProblemSpec.withSettings(Node.Mapping.empty(at), settings)
                    .with("protocol", Documents.value(protocol, at));
            Scenario.LabelledAllocator solver = new Scenario.LabelledAllocator(
                    "", binder.plugin(allocator, Kind.ALLOCATOR, "allocator"), ProblemSpec.read(keys, binder));
            try (TrialDriver driver = new GivenNetworks(
                            List.of(named), Spectrum.DEFAULT, List.of(solver), 1, GivenNetworks.TIME_LIMIT, host)
                    .driver(TrialKind.PLAIN)) {
                return outcome(driver.run(0, 0, 0));
            }
        });
    }

    private static Outcome outcome(TrialResult result) {
        if (result instanceof TrialResult.Finished finished) {
            return Objects.requireNonNull(finished.shown()).outcome();
        }
        throw Threads.unchecked(result.failures().get(0).fault().orElseThrow());
    }

    private Host host() {
        return Host.of(catalog, allowCommands, Relaylab::warn);
    }

    private static <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static void warn(String warning) {
        System.err.println("warning: " + warning);
    }
}
