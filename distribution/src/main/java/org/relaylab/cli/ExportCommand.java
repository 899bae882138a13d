package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import org.relaylab.core.folder.Description;
import org.relaylab.core.folder.ResultFolder;
import org.relaylab.core.summary.ExperimentText;
import org.relaylab.core.summary.Export;
import org.relaylab.core.summary.FalseBound;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write every trial's values.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "A result folder.")
    Path directory;

    @Option(names = "--to", required = true, paramLabel = "FILE", description = "A .csv, .mat or .npz file.")
    Path to;

    @Override
    public Integer call() {
        OutputFile file = OutputFile.checked(to, List.of(".csv", ".mat", ".npz"), List.of());
        try (ResultFolder folder = ResultFolder.read(directory)) {
            Description description = folder.description();
            Export export = new Export(description.plan(), folder.store(), console::warn);
            for (FalseBound bound : export.falseBounds()) {
                console.warn(bound.describe(description.plan().study(), ExperimentText.of(description.experiment())));
            }
            file.write(path -> {
                if (export.write(path)) {
                    console.warn(ResultPublisher.missingTrials(directory));
                }
            });
        }
        console.say("Wrote " + to + ".");
        return Status.DONE;
    }
}
