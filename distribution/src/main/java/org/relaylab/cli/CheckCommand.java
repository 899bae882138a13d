package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.study.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Check an experiment; print it with its defaults, and the size of the run.")
@SuppressWarnings("NullAway.Init") // picocli fills in the mixins.
final class CheckCommand extends Subcommand {
    @Mixin
    ExperimentOptions source;

    @Override
    public Integer call() {
        Experiment experiment = source.host(console).get(Experiment.class);
        // As a comment, so that the output is itself an experiment.
        console.print(experiment.yaml(Path::toString) + "# " + size(experiment) + "\n");
        return Status.DONE;
    }

    static String size(Experiment experiment) {
        List<Plan.Point> points = experiment.plan().points();
        long least = points.stream().mapToLong(point -> point.trials().min()).sum();
        long most = points.stream().mapToLong(point -> point.trials().max()).sum();
        boolean splits = experiment.study().sampling().splits();
        return Digits.count(experiment.study().allocators().size(), "allocator")
                + (splits ? " in " : " on ")
                + (least < most ? String.format(Locale.ROOT, "%,d to ", least) : "")
                + Digits.count(most, splits ? "trial" : "network")
                + (splits ? " of splitting" : "")
                + (points.size() > 1 ? " at " + Digits.count(points.size(), "sweep point") : "");
    }
}
