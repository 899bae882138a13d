package org.relaylab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.run.ExperimentModule;
import org.relaylab.core.run.Host;
import org.relaylab.documents.Location;
import org.relaylab.documents.Spelling;
import org.relaylab.host.plugins.Installation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Names an experiment, and changes it. */
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class ExperimentOptions {
    private static final String ENDING = ".yaml";

    @Parameters(
            index = "0",
            paramLabel = "EXPERIMENT",
            description =
                    "A YAML or JSON file, or a bundled one: fig4 to fig7, low-snr, af-vs-df, efficiency, cognitive, multi-user, improved-df, bit-loading, nr, diversity, two-way, harvesting, secrecy, scheduling, outdated, batteries.")
    Path experiment;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, as in --set trials=100. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Mixin
    PluginOptions plugins;

    /** Reads the experiment, and returns a host that has it. */
    Host host(Console console) {
        Path file = file(experiment);
        Host host = plugins.host(console);
        return host.with(new ExperimentModule(host.get(ExperimentReader.class).read(file, settings)));
    }

    /** Returns the file of a path or a bundled name. */
    static Path file(Path experiment) {
        // A pipe is a file too; a folder may only share a bundled experiment's name.
        if (Files.exists(experiment) && !Files.isDirectory(experiment)) {
            return experiment;
        }
        Path folder = Installation.current().home().resolve("experiments");
        List<String> bundled = Stream.ofNullable(folder.toFile().list())
                .flatMap(Arrays::stream)
                .filter(name -> name.endsWith(ENDING))
                .map(name -> name.replace(ENDING, ""))
                .sorted()
                .toList();
        int index = Spelling.indexOf(experiment.toString(), bundled);
        if (index < 0) {
            throw Location.of(experiment)
                    .mistake((Files.isDirectory(experiment) ? "this is a folder." : "there is no such experiment.")
                            + Spelling.suggestion(experiment.toString(), bundled)
                            + " Name a YAML or JSON file, or one of: " + String.join(", ", bundled));
        }
        return folder.resolve(bundled.get(index) + ENDING);
    }
}
