package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Outcome;
import org.relaylab.core.document.Documents;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Spelling;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.folder.Description;
import org.relaylab.core.folder.Manifest;
import org.relaylab.core.folder.ResultFolder;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.networks.Solution;
import org.relaylab.core.options.PluginInstances;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.Faults;
import org.relaylab.core.run.Discrepancy;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.StoredScores;
import org.relaylab.core.run.TrialRunner;
import org.relaylab.core.store.Block;
import org.relaylab.core.store.Column;
import org.relaylab.core.store.TrialStore;
import org.relaylab.core.study.Plan;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.BoundCheck;
import org.relaylab.core.summary.ExperimentText;
import org.relaylab.core.summary.FalseBound;
import org.relaylab.core.text.Digits;
import org.relaylab.core.text.JsonLine;
import org.relaylab.core.trial.RefereedOutcome;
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
        try (ResultFolder folder = ResultFolder.read(directory)) {
            Host host = plugins.host(console);
            List<Solution> solutions = replay(
                    experiment(folder, host.get(ExperimentReader.class)),
                    folder.store(),
                    host.get(PluginInstances.Factory.class));
            picture.ifPresent(file -> FigureOption.draw(file, solutions, console));
        }
        return Status.of(!failed);
    }

    private List<Solution> replay(Experiment experiment, TrialStore store, PluginInstances.Factory instanceFactory) {
        Study study = experiment.study();
        int point = Arguments.point(pointText, study);
        Scenario scenario = experiment.scenario(point);
        long trial = Arguments.whole(trialText, "--trial", 0, scenario.trials().max() - 1);
        List<Integer> allocators = label == null
                ? IntStream.range(0, study.allocators().size()).boxed().toList()
                : List.of(Spelling.require("label", label, study.allocators(), Location.of("--allocator")));
        if (!json) {
            console.print("Trial " + trial + (study.axes().isEmpty() ? "" : " at " + study.describe(point)) + "\n");
        }
        Plan.Point keys = experiment.plan().points().get(point);
        // A replayed trial takes the place of the stored one. The other allocators' stored rates still test its bounds.
        List<Block> blocks = new ArrayList<>(store.read(keys, trial, 1));
        List<Replay> replays = new ArrayList<>();
        for (int allocator : allocators) {
            Replay replay = new Replay(scenario, allocator, new Block(trial, 1, keys.columns()));
            replay.compute(instanceFactory);
            difference(blocks.get(allocator), replay.results, study)
                    .ifPresent(how -> console.warn("this replay of '" + replay.labelledAllocator.label()
                            + "' differs from the stored trial: " + how));
            blocks.set(allocator, replay.results);
            replays.add(replay);
        }
        for (FalseBound bound : BoundCheck.eraseFalseBounds(experiment.plan(), point, blocks)) {
            console.warn(bound.describe(study, ExperimentText.of(experiment.yaml(Path::toString))));
        }
        replays.forEach(Replay::print);
        return replays.stream().flatMap(replay -> replay.solution().stream()).toList();
    }

    private static Optional<String> difference(Block stored, Block again, Study study) {
        if (stored.rate().state(0) == Column.State.FAILED && again.rate().isSettled(0)) {
            return Optional.of("that one failed. " + stored.rate().failure(0));
        }
        if (stored.rate().isSettled(0) && !again.rate().isSettled(0)) {
            return Optional.of(
                    "that one has the rate " + Digits.full(stored.rate().value(0)) + ".");
        }
        return Discrepancy.between(stored, again, study.metrics())
                .map(found -> found.describe() + ". " + Discrepancy.CAUSES);
    }

    /** Reads the experiment as it ran, and warns of each input that is no longer the same. */
    private Experiment experiment(ResultFolder folder, ExperimentReader reader) {
        Description stored = folder.description();
        // Only --set can change the number of points, and so only then is the stored number no limit.
        int point = settings.isEmpty()
                ? Arguments.point(pointText, stored.plan().study())
                : (int) Arguments.whole(pointText, "--point", 0, Integer.MAX_VALUE);
        Experiment experiment = reader.read(
                Documents.yaml(stored.experiment(), Location.of(folder.experimentFile())),
                "replay",
                settings,
                new ExperimentReader.Part(point, Optional.ofNullable(label)));
        Set<String> hashes = experiment
                .describe(1)
                .manifest()
                .inputs()
                .map(Manifest.Input::sha256)
                .collect(Collectors.toSet());
        // A program that the folder names as the PATH finds it is no longer an input.
        Stream.concat(
                        stored.manifest().plugins().stream(),
                        stored.manifest().files().stream()
                                .filter(input -> !input.path().equals(input.name())))
                .filter(input -> !hashes.contains(input.sha256()))
                .forEach(input -> console.warn(input.name()
                        + " has changed since these results were computed, so this replay may differ from them."));
        return experiment;
    }

    /** One allocator's trial. It is printed only after all have run, since a later rate may show its bound to be false. */
    private final class Replay {
        private final Scenario scenario;
        private final Scenario.LabelledAllocator labelledAllocator;
        private final Block results;
        private final List<String> failures = new ArrayList<>();
        private Optional<NamedNetwork> drawn = Optional.empty();
        private Optional<RefereedOutcome> solved = Optional.empty();

        Replay(Scenario scenario, int allocator, Block results) {
            this.scenario = scenario;
            this.labelledAllocator = scenario.allocators().get(allocator);
            this.results = results;
        }

        void compute(PluginInstances.Factory instanceFactory) {
            long trial = results.first();
            // Each allocator gets new plugin instances, since one that hangs cannot be used again.
            try (TrialRunner runner = new TrialRunner(scenario, instanceFactory)) {
                drawn = attempt(scenario.source().specs(), () -> runner.network(trial));
                solved = drawn.flatMap(network ->
                        attempt(labelledAllocator.specs(), () -> runner.solve(labelledAllocator, network, trial)));
                solved.ifPresent(refereed -> measure(runner, refereed));
            }
        }

        private void measure(TrialRunner runner, RefereedOutcome refereed) {
            StoredScores.of(refereed).writeTo(results, 0);
            for (int m = 0; m < scenario.metrics().size(); m++) {
                Scenario.LabelledMetric labelledMetric = scenario.metrics().get(m);
                Column column = results.metric(m);
                attempt(List.of(labelledMetric.spec()), () -> runner.measure(labelledMetric, refereed))
                        .ifPresent(value -> column.set(0, value));
            }
        }

        /** Runs one step, and keeps a failure with its stack trace. */
        private <T> Optional<T> attempt(List<Spec> suspects, Supplier<T> step) {
            try {
                return Optional.of(Watchdog.call(scenario.timeLimit(), step));
            } catch (RuntimeException | Error e) {
                failed = true;
                failures.add(failure(Spec.describe(e, suspects), Faults.stackTrace(e)));
                return Optional.empty();
            }
        }

        private String failure(String error, String stackTrace) {
            if (!json) {
                return "\n" + labelledAllocator.label() + " failed: " + error + "\n\n" + stackTrace;
            }
            return JsonLine.of(out -> {
                        out.writeStringField("name", "trial-" + results.first());
                        out.writeStringField("allocator", labelledAllocator.label());
                        out.writeStringField("error", error);
                        out.writeStringField("stackTrace", stackTrace);
                    })
                    + "\n";
        }

        Optional<Solution> solution() {
            boolean hasBound = results.bound().state(0) == Column.State.VALUE
                    || results.valueBound().state(0) == Column.State.VALUE;
            return solved.map(refereed -> new Solution(
                    drawn.orElseThrow(),
                    labelledAllocator.label(),
                    labelledAllocator.protocol().name(),
                    Optional.of(hasBound ? refereed : refereed.withoutBound()),
                    ""));
        }

        void print() {
            failures.forEach(console::print);
            solution()
                    .ifPresent(solution -> console.print(
                            json
                                    ? solution.json() + "\n"
                                    : text(solution.outcome().orElseThrow())));
        }

        private String text(Outcome refereed) {
            StringJoiner values = new StringJoiner(", ");
            for (int m = 0; m < scenario.metrics().size(); m++) {
                Column column = results.metric(m);
                if (column.state(0) == Column.State.VALUE) {
                    values.add(scenario.metrics().get(m).label() + " " + Digits.rounded(column.value(0), 6));
                }
            }
            return "\n" + labelledAllocator.label() + " under "
                    + labelledAllocator.protocol().name() + ", " + Digits.rounded(refereed.rate(), 6) + " bit/s/Hz"
                    + (refereed.isMet() ? "" : ", unmet")
                    + (values.length() == 0 ? "" : " (" + values + ")") + "\n" + PathTable.of(refereed);
        }
    }
}
