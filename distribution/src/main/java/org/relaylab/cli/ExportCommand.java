package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.documents.Location;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.summary.AllocationExport;
import org.relaylab.results.summary.ExperimentText;
import org.relaylab.results.summary.Export;
import org.relaylab.results.summary.FalseBound;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write every trial's values, or its allocations.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class ExportCommand extends Subcommand {
    private static final List<String> ENDINGS = List.of(".csv", ".mat", ".npz");

    @Parameters(index = "0", paramLabel = "DIR", description = "A result folder.")
    Path directory;

    @Option(names = "--to", paramLabel = "FILE", description = "A .csv, .mat or .npz file for the values.")
    @Nullable
    Path to;

    @Option(
            names = "--allocations",
            paramLabel = "FILE",
            description = "A .csv, .mat or .npz file for the allocations of a run with `keep: allocations`.")
    @Nullable
    Path allocations;

    @Override
    public Integer call() {
        Optional<OutputFile> forValues = OutputFile.ifGiven(to, ENDINGS);
        Optional<OutputFile> forAllocations = OutputFile.ifGiven(allocations, ENDINGS);
        if (forValues.isEmpty() && forAllocations.isEmpty()) {
            throw Location.of("export").mistake("no file is named. Add --to FILE, --allocations FILE, or both");
        }
        if (forValues.map(ExportCommand::place).equals(forAllocations.map(ExportCommand::place))) {
            throw Location.of("--allocations").mistake("--to names the same file. Choose another name");
        }
        try (ResultFolder folder = ResultFolder.read(directory)) {
            forAllocations.ifPresent(file -> writeAllocations(folder, file));
            forValues.ifPresent(file -> writeValues(folder, file));
        }
        return Status.DONE;
    }

    private static Path place(OutputFile file) {
        return file.path().toAbsolutePath().normalize();
    }

    private void writeValues(ResultFolder folder, OutputFile file) {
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
        console.say("Wrote " + file.path() + ".");
    }

    private void writeAllocations(ResultFolder folder, OutputFile file) {
        AllocationExport export = new AllocationExport(folder.description().plan(), folder.store());
        String fix = "Run the experiment with `keep: allocations` and --fresh";
        if (folder.description().plan().study().sampling().splits()) {
            throw Location.of(directory)
                    .mistake(
                            "its trials are estimates by splitting, which have no allocations. `replay` shows one that is in outage");
        }
        if (folder.description().plan().study().sampling().episodes()) {
            throw Location.of(directory)
                    .mistake(
                            "its trials are episodes, whose allocations are not kept. `replay --frame` shows any frame's");
        }
        if (!export.hasAny()) {
            throw Location.of(directory).mistake("it holds no allocations. " + fix);
        }
        file.write(export::write);
        if (export.lacksSome()) {
            console.warn("some trials have no stored allocation, and are left out. " + fix + ".");
        }
        if (export.isPartial()) {
            console.warn(ResultPublisher.missingTrials(directory));
        }
        console.say("Wrote " + file.path() + ".");
    }
}
