package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.GivenNetworks;
import org.relaylab.core.run.Host;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.Binder;
import org.relaylab.model.networks.AllocationFile;
import org.relaylab.model.networks.NamedNetwork;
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
        Seconds limit = input.timeLimit();
        Optional<OutputFile> target = Optional.ofNullable(to)
                .map(path -> OutputFile.checked(path, OutputFile.DATA_ENDINGS, List.of(input.file)));
        Optional<OutputFile> picture = figure.file();
        Host host = plugins.host(console);
        Binder binder = host.get(Binder.class);
        Scenario.LabelledAllocator labelledAllocator = Scenario.LabelledAllocator.read(
                Documents.value(allocatorText, Location.of("--allocator")), input.problem(binder), binder);
        List<NamedNetwork> networks = input.networks();
        target.ifPresent(file -> AllocationFile.requireFit(file.path(), networks));
        List<Solution> solutions = new GivenNetworks(networks, List.of(labelledAllocator), seedValue, limit, host)
                .solve(repeats, this::trace).stream()
                        .map(solution -> solution.labelled(labelledAllocator.label(), input.asksForValue()))
                        .toList();
        print(solutions, target.isPresent());
        target.ifPresent(file -> {
            file.write(path -> AllocationFile.write(path, solutions));
            console.say("Wrote " + Digits.count(solutions.size(), "allocation") + " to " + file.path() + ".");
        });
        picture.ifPresent(file -> FigureOption.draw(file, solutions, console));
        NetworkFailures failures = new NetworkFailures();
        solutions.stream()
                .filter(solution -> solution.outcome().isEmpty())
                .forEach(solution -> failures.add(solution.network(), solution.error()));
        return failures.report(console);
    }

    private void print(List<Solution> solutions, boolean written) {
        if (json) {
            solutions.forEach(solution -> console.print(solution.json() + "\n"));
            return;
        }
        console.print(NetworkTable.of(solutions, input.asksForValue(), true));
        if (solutions.size() == 1 && !written) {
            solutions.get(0).outcome().ifPresent(outcome -> console.print("\n" + PathTable.of(outcome)));
        }
    }
}
