package org.relaylab.cli;

import java.nio.file.Path;
import org.relaylab.report.Publication;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.summary.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Redo the tables, figures and report from the stored trials.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class ReportCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "DIR",
            description = "A result folder. The `figures` key of its experiment.yaml may be edited.")
    Path directory;

    @Override
    public Integer call() {
        Publication.warmUp();
        // Opening it to write would make a folder where there is none.
        ResultFolder.read(directory).close();
        try (ResultFolder folder = ResultFolder.write(directory)) {
            ResultPublisher publisher = new ResultPublisher(folder, console);
            publisher.keepOverlays(folder.description());
            Description description = folder.description();
            Summary summary = folder.summarise(description, console::warn);
            if (summary.isPartial()) {
                console.warn(ResultPublisher.missingTrials(directory));
            }
            return Status.of(publisher.publish(description, summary));
        }
    }
}
