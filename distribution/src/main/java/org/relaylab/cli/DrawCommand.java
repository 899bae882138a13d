package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.Host;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Spectrum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "draw", description = "Write the networks of one sweep point or of all, a network a trial or frame.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class DrawCommand extends Subcommand {
    private static final String POINT_IN_NAME = "{point}";

    @Mixin
    ExperimentOptions source;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description =
                    "A .jsonl, .json, .mat or .npz file. With {point} in its name, each point gets a file of its own.")
    Path to;

    @Option(names = "--point", paramLabel = "P", description = "The sweep point, counted from 0, or all. Default: 0.")
    String point = "0";

    @Override
    public Integer call() {
        Host host = source.host(console);
        Experiment experiment = host.get(Experiment.class);
        if (experiment.study().sampling().splits()) {
            throw Location.of(source.experiment)
                    .mistake(
                            "splitting draws each network from the answers so far, so its networks cannot be drawn before the run, for a file or for a Python function. Set `sampling` to plain for ordinary networks. `replay --networks` writes one that is in outage");
        }
        List<Integer> points = point.strip().equalsIgnoreCase("all")
                ? IntStream.range(0, experiment.study().points().size()).boxed().toList()
                : List.of(Arguments.point(point, experiment.study()));
        List<Path> inputs = Stream.concat(experiment.files().stream(), Stream.of(source.experiment))
                .toList();
        Map<OutputFile, List<Integer>> files = new LinkedHashMap<>();
        for (int index : points) {
            Path path = Path.of(to.toString().replace(POINT_IN_NAME, Integer.toString(index)));
            files.computeIfAbsent(OutputFile.checked(path, OutputFile.DATA_ENDINGS, inputs), file -> new ArrayList<>())
                    .add(index);
        }
        for (Map.Entry<OutputFile, List<Integer>> file : files.entrySet()) {
            try {
                write(file.getKey(), file.getValue(), experiment, host.get(PluginInstances.Factory.class));
            } catch (ContractViolationException fault) {
                console.say(fault.getMessage() + "\nNothing was written"
                        + (files.size() == 1 ? "" : " to " + file.getKey().path()) + ".");
                return Status.FAILED;
            }
        }
        points.stream()
                .flatMap(index -> whatIsLeftOut(experiment.scenario(index)).stream())
                .distinct()
                .forEach(console::say);
        return Status.DONE;
    }

    private void write(
            OutputFile file, List<Integer> points, Experiment experiment, PluginInstances.Factory instanceFactory) {
        try (ExperimentNetworks networks = new ExperimentNetworks(experiment, points, instanceFactory)) {
            file.write(path -> NetworkFile.writeDrawn(path, networks.count(), networks::draw));
            String where = points.size() == 1
                    ? experiment.study().describe(points.get(0))
                    : Digits.count(points.size(), "point");
            console.say("Wrote " + Digits.count(networks.count(), "network") + (where.isEmpty() ? "" : " at " + where)
                    + " to " + file.path() + ".");
        }
    }

    /** A network file holds no objective and no least rates, so {@code solve} must be told them. */
    private static List<String> whatIsLeftOut(Scenario scenario) {
        List<String> notes = new ArrayList<>();
        Node.Mapping problem = scenario.allocators().get(0).problem().effective();
        String options = option(problem, "objective", "--objective") + option(problem, "minRate", "--min-rate");
        if (!options.isEmpty()) {
            notes.add("To pose the experiment's problem, give `solve` and `score` these options:"
                    + option(problem, "protocol", "--protocol") + options);
        }
        if (problem.get("objective").isPresent()
                && !scenario.source().spectrum().bandwidth().equals(Spectrum.DEFAULT.bandwidth())) {
            notes.add("They take a bandwidth of 1 MHz, unlike the experiment, which scales a value in bit/J.");
        }
        return notes;
    }

    private static String option(Node.Mapping problem, String key, String name) {
        return problem.get(key)
                .map(value -> " " + name + " '" + YamlWriter.inline(value).replace("'", "'\\''") + "'")
                .orElse("");
    }
}
