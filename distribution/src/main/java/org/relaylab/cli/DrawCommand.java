package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.trial.ContractViolationException;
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

    @Option(
            names = "--split",
            paramLabel = "NAME",
            description = "test, the default, for the networks of a run; or train, for networks that no run tests on.")
    String split = "test";

    @Override
    public Integer call() {
        Experiment experiment = Arguments.split(split, source.host(console).get(Experiment.class));
        List<Integer> points = Arguments.points(point, experiment.study());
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
                write(file.getKey(), file.getValue(), experiment);
            } catch (ContractViolationException fault) {
                console.say(fault.getMessage() + "\nNothing was written"
                        + (files.size() == 1 ? "" : " to " + file.getKey().path()) + ".");
                return Status.FAILED;
            }
        }
        return Status.DONE;
    }

    private void write(OutputFile file, List<Integer> points, Experiment experiment) {
        try (ExperimentNetworks networks = new ExperimentNetworks(experiment, points)) {
            file.write(path -> NetworkFile.writeDrawn(path, networks.count(), networks::draw));
            String where = points.size() == 1
                    ? experiment.study().describe(points.get(0))
                    : Digits.count(points.size(), "point");
            console.say("Wrote " + Digits.count(networks.count(), "network") + (where.isEmpty() ? "" : " at " + where)
                    + " to " + file.path() + ".");
        }
    }
}
