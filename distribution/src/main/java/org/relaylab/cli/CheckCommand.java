package org.relaylab.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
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
                + Digits.count(
                        most, splits ? "trial" : experiment.study().sampling().noun())
                + (splits ? " of splitting" : "")
                + (points.size() > 1 ? " at " + Digits.count(points.size(), "sweep point") : "")
                + (experiment.study().sampling().episodes() ? frames(experiment) : "");
    }

    private static String frames(Experiment experiment) {
        // These can pass the range of a long.
        BigInteger least = BigInteger.ZERO;
        BigInteger most = BigInteger.ZERO;
        for (int point = 0; point < experiment.plan().points().size(); point++) {
            Scenario scenario = experiment.scenario(point);
            long frames = scenario.frames().orElseThrow().total();
            least = least.add(BigInteger.valueOf(frames * scenario.trials().min()));
            most = most.add(BigInteger.valueOf(frames * scenario.trials().max()));
        }
        return (least.equals(most) ? ": " : String.format(Locale.ROOT, ": %,d to ", least))
                + String.format(Locale.ROOT, "%,d frames for each allocator, with the warm-up", most);
    }
}
