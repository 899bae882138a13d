package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.run.Host;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.model.networks.AllocationFile;
import org.relaylab.model.networks.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solve the networks of a file with one allocator.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class SolveCommand extends Subcommand {
    private static final int MOST_REPEATS = 100_000;

    @Mixin
    NetworkOptions input;

    @Option(
            names = "--allocator",
            required = true,
            paramLabel = "SPEC",
            description = "A name, such as joint, or '{type: composed, pairing: sorted}'.")
    String allocatorText;

    @Option(names = "--seed", paramLabel = "N", description = "For allocators that draw random numbers. Default: 1.")
    String seed = "1";

    @Option(names = "--json", description = "Print a line of JSON for each network.")
    boolean json;

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "Write the allocations to a .jsonl, .json, .mat or .npz file.")
    @Nullable
    Path to;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Solve the file N times, and report each network's median time.")
    String repeat = "1";

    @Mixin
    FigureOption figure;

    @Mixin
    PluginOptions plugins;

    @Override
    public Integer call() {
        int repeats = (int) Arguments.whole(repeat, "--repeat", 1, MOST_REPEATS);
        long seedValue = Arguments.whole(seed, "--seed", Long.MIN_VALUE, Long.MAX_VALUE);

        Optional<OutputFile> target = OutputFile.ifGiven(to, OutputFile.DATA_ENDINGS, input.file);
        Optional<OutputFile> picture = figure.file();
        Host host = plugins.host(console);
        Node allocator = Documents.value(allocatorText, Location.of("--allocator"));
        GivenProblem given = input.read();
        target.ifPresent(file -> AllocationFile.requireFit(file.path(), given.networks()));

        List<Solution> solutions = given.solve(allocator, seedValue, repeats, host, this::trace);
        print(solutions, given.asksForValue(), target.isPresent());
        target.ifPresent(file -> file.writeAllocations(solutions, console));
        picture.ifPresent(file -> FigureOption.draw(file, solutions, console));
        return NetworkFailures.report(solutions, console);
    }

    private void print(List<Solution> solutions, boolean withValue, boolean written) {
        if (json) {
            solutions.forEach(solution -> console.print(solution.json() + "\n"));
            return;
        }
        console.print(NetworkTable.of(solutions, withValue, true));
        if (solutions.size() == 1 && !written) {
            solutions.get(0).outcome().ifPresent(outcome -> console.print("\n" + PathTable.of(outcome)));
        }
    }
}
