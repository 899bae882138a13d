package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.document.Digits;
import org.relaylab.core.document.Documents;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Spelling;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.folder.Description;
import org.relaylab.core.folder.Manifest;
import org.relaylab.core.folder.ResultFolder;
import org.relaylab.core.networks.JsonRecords;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.networks.Solution;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.Faults;
import org.relaylab.core.run.Bench;
import org.relaylab.core.study.Study;
import org.relaylab.core.trial.Verdict;
import org.relaylab.core.trial.Watchdog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Redo one trial of a result folder, and show it path by path.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class ReplayCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "A result folder.")
    Path directory;

    @Option(names = "--trial", required = true, paramLabel = "T", description = "The trial, counted from 0.")
    String trialText;

    @Option(names = "--point", paramLabel = "P", description = "The sweep point, counted from 0. Default: 0.")
    String pointText = "0";

    @Option(names = "--allocator", paramLabel = "LABEL", description = "Only this allocator. Default: all.")
    @Nullable
    String label;

    @Option(names = "--json", description = "Print a line of JSON for each allocator.")
    boolean json;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, such as a data file that has moved. Repeatable.")
    List<String> settings = new ArrayList<>();

    @Mixin
    FigureOption figure;

    @Mixin
    PluginOptions plugins;

    private boolean failed;

    @Override
    public Integer call() {
        Optional<OutputFile> picture = figure.file();
        Experiment experiment = experiment();
        Study study = experiment.study();
        int point = Arguments.point(pointText, study);
        Scenario scenario = experiment.scenario(point);
        long trial = Arguments.whole(trialText, "--trial", 0, scenario.trials().max() - 1);
        List<Scenario.Contender> contenders = label == null
                ? scenario.allocators()
                : List.of(scenario.allocators()
                        .get(Spelling.require("label", label, study.allocators(), Location.of("--allocator"))));
        if (!json) {
            console.print("Trial " + trial + (study.axes().isEmpty() ? "" : " at " + study.describe(point)) + "\n");
        }
        List<Solution> solutions = contenders.stream()
                .flatMap(contender -> replay(scenario, contender, trial).stream())
                .toList();
        picture.ifPresent(file -> FigureOption.draw(file, solutions, console));
        return Status.of(!failed);
    }

    /** Reads the experiment as it ran, and warns of each input that is no longer the same. */
    private Experiment experiment() {
        Description stored;
        Experiment experiment;
        try (ResultFolder folder = ResultFolder.read(directory)) {
            stored = folder.description();
            experiment = plugins.reader(console)
                    .read(
                            Documents.yaml(stored.experiment(), Location.of(folder.experimentFile())),
                            "replay",
                            settings);
        }
        Set<String> hashes = experiment
                .describe(1)
                .manifest()
                .inputs()
                .map(Manifest.Input::sha256)
                .collect(Collectors.toSet());
        stored.manifest()
                .inputs()
                .filter(input -> !hashes.contains(input.sha256()))
                .forEach(input -> console.warn(input.name()
                        + " has changed since these results were computed, so this replay may differ from them."));
        return experiment;
    }

    private Optional<Solution> replay(Scenario scenario, Scenario.Contender contender, long trial) {
        // A bench each, since one that hangs cannot be used again.
        try (Bench bench = new Bench(scenario)) {
            Step step = new Step(scenario.timeLimit(), contender.label(), "trial-" + trial);
            Optional<NamedNetwork> drawn = step.take(scenario.source().specs(), () -> bench.network(trial));
            Optional<Verdict> solved = drawn.flatMap(network -> step.take(
                    List.of(contender.allocator(), contender.protocol()),
                    () -> bench.solve(contender, network, trial)));
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            Verdict verdict = solved.get();
            Solution solution = new Solution(
                    drawn.orElseThrow(), contender.label(), contender.protocol().name(), Optional.of(verdict), "");
            String values = measure(bench, step, verdict);
            console.print(
                    json
                            ? solution.json() + "\n"
                            : "\n" + contender.label() + " under " + solution.protocol() + ", "
                                    + Digits.rounded(verdict.rate(), 6) + " bit/s/Hz (" + values + ")\n"
                                    + PathTable.of(verdict));
            return Optional.of(solution);
        }
    }

    private static String measure(Bench bench, Step step, Verdict verdict) {
        return bench.scenario().metrics().stream()
                .flatMap(gauge -> step
                        .take(List.of(gauge.metric()), () -> bench.measure(gauge, verdict))
                        .filter(value -> !value.isNaN())
                        .map(value -> gauge.label() + " " + Digits.rounded(value, 6))
                        .stream())
                .collect(Collectors.joining(", "));
    }

    /** Runs parts of one allocator's trial, and shows a failure with its stack trace. */
    private final class Step {
        private final Seconds limit;
        private final String allocator;
        private final String name;

        Step(Seconds limit, String allocator, String name) {
            this.limit = limit;
            this.allocator = allocator;
            this.name = name;
        }

        <T> Optional<T> take(List<Spec> suspects, Supplier<T> call) {
            try {
                return Optional.of(Watchdog.call(limit, call));
            } catch (RuntimeException | Error e) {
                failed = true;
                String error = Spec.describe(e, suspects);
                console.print(
                        json
                                ? "{\"name\": " + JsonRecords.quote(name) + ", \"allocator\": "
                                        + JsonRecords.quote(allocator) + ", \"error\": " + JsonRecords.quote(error)
                                        + ", \"stackTrace\": " + JsonRecords.quote(Faults.stackTrace(e)) + "}\n"
                                : "\n" + allocator + " failed: " + error + "\n\n" + Faults.stackTrace(e));
                return Optional.empty();
            }
        }
    }
}
