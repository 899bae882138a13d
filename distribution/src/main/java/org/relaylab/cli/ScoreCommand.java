package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.run.Host;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.model.networks.AllocationFile;
import org.relaylab.model.networks.Solution;
import org.relaylab.model.networks.Submission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "score",
        description = "Referee allocations that were made elsewhere: their rate, value, bound and gap.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class ScoreCommand extends Subcommand {
    @Mixin
    NetworkOptions input;

    @Parameters(
            index = "1",
            paramLabel = "ALLOCATIONS",
            description = "An allocation for each network, as `solve --to` writes them.")
    Path allocations;

    @Option(names = "--json", description = "Print a line of JSON for each network.")
    boolean json;

    @Option(
            names = "--complete",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "SPEC",
            description =
                    "Fill in what an allocation leaves out, with the steps of composed: its defaults, or such as '{power: equal}'.")
    String complete = "false";

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "Write the allocations and their scores to a .jsonl, .json, .mat or .npz file.")
    @Nullable
    Path to;

    @Mixin
    PluginOptions plugins;

    @Override
    public Integer call() {
        Optional<OutputFile> target = OutputFile.ifGiven(to, OutputFile.DATA_ENDINGS, input.file, allocations);
        Host host = plugins.host(console);
        GivenProblem given = input.read();
        Scorer scorer = new Scorer(given, Documents.value(complete, Location.of("--complete")), host, console);
        target.ifPresent(file -> AllocationFile.requireFit(file.path(), given.networks()));
        List<Submission> submissions =
                AllocationFile.read(allocations, given.networks(), scorer.variables(), scorer.completes());
        AllocationFile.requireSameIds(allocations, input.file);
        if (input.protocol == null) {
            submissions.forEach(submission -> scorer.requireSameProtocol(submission.protocol(), submission.at()));
        }

        List<Solution> solutions = scorer.score(submissions, true, solution -> {
            if (json) {
                console.print(solution.scoreJson() + "\n");
            }
        });
        if (!json) {
            console.print(NetworkTable.of(solutions, given.asksForValue(), false));
        }
        target.ifPresent(file -> file.writeAllocations(solutions, console));
        return NetworkFailures.report(solutions, console);
    }
}
