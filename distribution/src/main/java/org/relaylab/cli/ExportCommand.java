package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import org.relaylab.core.folder.ResultFolder;
import org.relaylab.core.study.Plan;
import org.relaylab.core.summary.Export;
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
            Plan plan = folder.description().plan();
            file.write(path -> {
                if (Export.write(plan, folder.store(), path) > 0) {
                    console.warn(Findings.missingTrials(directory));
                }
            });
        }
        console.say("Wrote " + to + ".");
        return Status.DONE;
    }
}
