package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.relaylab.report.Publication;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.Merge;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the shards of one experiment.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The shards' result folders. They may overlap.")
    List<Path> directories;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to join them in.")
    Path out;

    @Override
    public Integer call() {
        Publication.warmUp();
        Merge merge = new Merge(directories);
        Description description = merge.description();
        try (ResultFolder folder = ResultFolder.write(out)) {
            List<Shard> missing = merge.into(folder);
            Publication.clear(folder.path());
            Summary summary = folder.summarise(description, console::warn);
            boolean allWell = new ResultPublisher(folder, console).publish(folder.description(), summary);
            if (!missing.isEmpty()) {
                console.say("These shards are missing or unfinished: "
                        + missing.stream().map(Shard::toString).collect(Collectors.joining(", "))
                        + ". Run them with --shard, then merge again.");
            } else if (summary.isPartial()) {
                console.say(
                        "Some trials are in none of the folders. Run the experiment into " + out + " to compute them.");
            }
            return Status.of(allWell && !summary.isPartial());
        }
    }
}
