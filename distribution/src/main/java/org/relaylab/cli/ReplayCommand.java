package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.CarriedProblem;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.experiment.FrameSpec;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.Discrepancy;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.TrialDriver;
import org.relaylab.core.trial.EpisodeTrial;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.networks.Solution;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.BoundCheck;
import org.relaylab.results.summary.FalseBound;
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

    @Option(
            names = "--frame",
            paramLabel = "F",
            description =
                    "The frame of an episode, counted from 0 with the warm-up. Default: the first that is measured.")
    @Nullable
    String frameText;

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

    @Option(
            names = "--networks",
            paramLabel = "FILE",
            description = "Write the network that each allocator met into a .jsonl, .json, .mat or .npz file.")
    @Nullable
    Path networks;

    @Mixin
    FigureOption figure;

    @Mixin
    PluginOptions plugins;

    @Override
    public Integer call() {
        Optional<OutputFile> picture = figure.file();
        Optional<OutputFile> networkFile = OutputFile.ifGiven(networks, OutputFile.DATA_ENDINGS);
        try (ResultFolder folder = ResultFolder.read(directory)) {
            Host host = plugins.host(console);
            Experiment experiment = experiment(folder, host.get(ExperimentReader.class));
            List<Replay> replays;
            TrialKind kind = kind(experiment.scenario(Arguments.point(pointText, experiment.study())));
            try (TrialDriver driver = TrialDriver.of(experiment, point -> kind, host)) {
                replays = replay(experiment, folder.store(), driver);
            }
            List<Solution> solutions = replays.stream()
                    .flatMap(replay -> replay.solution().stream())
                    .toList();
            picture.ifPresent(file -> FigureOption.draw(file, solutions, console));
            networkFile.ifPresent(file -> writeNetworks(file, replays));
            return Status.of(replays.stream()
                    .allMatch(replay -> replay.result().failures().isEmpty()));
        }
    }

    private TrialKind kind(Scenario scenario) {
        if (frameText == null) {
            return TrialKind.of(scenario);
        }
        FrameSpec frames = scenario.frames()
                .orElseThrow(
                        () -> Location.of("--frame").mistake("this experiment has no `frames`. Remove the option"));
        return new EpisodeTrial(OptionalInt.of((int) Arguments.whole(frameText, "--frame", 0, frames.total() - 1)));
    }

    private void writeNetworks(OutputFile file, List<Replay> replays) {
        List<Replay> met =
                replays.stream().filter(replay -> replay.network().isPresent()).toList();
        if (met.isEmpty()) {
            console.warn("there is no network to write, so " + file.path() + " was not written.");
        } else {
            file.write(path -> NetworkFile.write(
                    path,
                    met.stream().flatMap(replay -> replay.network().stream()).toList(),
                    index -> CarriedProblem.of(
                            met.get(index).allocator().problem(),
                            met.get(index).scenario().source().spectrum())));
            console.say("Wrote " + Digits.count(met.size(), "network") + " to " + file.path() + ".");
        }
    }

    private List<Replay> replay(Experiment experiment, TrialStore store, TrialDriver driver) {
        Study study = experiment.study();
        int point = Arguments.point(pointText, study);
        Scenario scenario = experiment.scenario(point);
        long trial = Arguments.whole(trialText, "--trial", 0, scenario.trials().max() - 1);
        List<Integer> allocators = label == null
                ? IntStream.range(0, study.allocators().size()).boxed().toList()
                : List.of(Spelling.require("label", label, study.allocators(), Location.of("--allocator")));
        if (!json) {
            console.print("Trial " + trial + study.at(point) + "\n");
        }
        Plan.Point keys = experiment.plan().points().get(point);
        // A replayed trial takes the place of the stored one. The other allocators' stored rates still test its bounds.
        List<Block> blocks = new ArrayList<>(store.read(keys, trial, 1));
        List<Replay> replays = new ArrayList<>();
        for (int allocator : allocators) {
            TrialResult result = driver.run(point, allocator, trial);
            Block values = new Block(trial, 1, keys.columns());
            result.writeTo(values, 0);
            difference(blocks.get(allocator), values, study)
                    .ifPresent(how -> console.warn("this replay of '"
                            + study.allocators().get(allocator) + "' differs from the stored trial: " + how));
            blocks.set(allocator, values);
            replays.add(new Replay(scenario, scenario.allocators().get(allocator), result, values));
        }
        for (FalseBound bound : BoundCheck.eraseFalseBounds(experiment.plan(), point, blocks)) {
            console.warn(bound.describe(study, experiment.text()));
        }
        replays.forEach(replay -> console.print(json ? replay.json() : replay.text()));
        return replays;
    }

    private static Optional<String> difference(Block stored, Block again, Study study) {
        if (stored.rate().state(0) == Column.State.FAILED && again.rate().isSettled(0)) {
            return Optional.of("that one failed. " + stored.rate().failure(0));
        }
        if (stored.rate().isSettled(0) && !again.rate().isSettled(0)) {
            return Optional.of(
                    Double.isNaN(stored.rate().value(0))
                            ? "no plugin failed in that one."
                            : "that one has the rate "
                                    + Digits.full(stored.rate().value(0)) + ".");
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
        Set<String> hashes =
                experiment.manifest().inputs().map(Manifest.Input::sha256).collect(Collectors.toSet());
        // A program that the folder names as the PATH finds it is no longer an input.
        Stream.concat(
                        stored.manifest().plugins().stream(),
                        stored.manifest().files().stream()
                                .filter(input -> !input.path().equals(input.name())))
                .filter(input -> !hashes.contains(input.sha256()))
                .filter(input -> experiment.overlays().stream().noneMatch(overlay -> overlay.endsWith(input.name())))
                .forEach(input -> console.warn(input.name()
                        + " has changed since these results were computed, so this replay may differ from them."));
        return experiment;
    }
}
