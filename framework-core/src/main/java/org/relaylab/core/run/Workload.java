package org.relaylab.core.run;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.trial.Trial;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.host.plugins.PluginJar;

/**
 * All that an engine must know to compute trials: those of an experiment, or of networks that the user brings.
 *
 * @param columns the keys of each point's metrics
 * @param copy how a child process gets the same workload; empty if the plugins must stay in this process
 */
record Workload(
        IntFunction<Scenario> scenarios,
        Function<Scenario, TrialKind> kinds,
        IntFunction<List<Long>> columns,
        List<PluginJar> jars,
        Trial.Purpose purpose,
        Optional<Supplier<Copy>> copy) {

    /** A workload on its way to a child process. */
    interface Copy extends Serializable {
        /** Reads it again. Relative paths are to be read in the folder, which holds no file. */
        Workload read(Host host, Path emptyFolder);

        /** Refuses to go on with other inputs than the parent process has. */
        static void requireSame(String fingerprint, String inParent) {
            if (!fingerprint.equals(inParent)) {
                throw new BadInputException("a plugin JAR or data file has changed since the work began");
            }
        }
    }

    /** Returns the trials of a run. A metric that is not reproducible is one that reads a clock. */
    static Workload of(Experiment experiment) {
        boolean isTimed = experiment.study().metrics().stream().anyMatch(metric -> !metric.reproducible());
        return of(
                experiment,
                isTimed ? Trial.Purpose.TIMES : Trial.Purpose.VALUES,
                Optional.of(() -> new ExperimentCopy(experiment.yaml(Path::toString), experiment.keys())));
    }

    static Workload of(Experiment experiment, Trial.Purpose purpose, Optional<Supplier<Copy>> copy) {
        return new Workload(
                experiment::scenario,
                TrialKind::of,
                point -> experiment.plan().points().get(point).columns(),
                experiment.jars(),
                purpose,
                copy);
    }

    /** Returns the trials of a single point that has no metrics. */
    static Workload of(Scenario scenario, TrialKind kind, Optional<Supplier<Copy>> copy) {

        return new Workload(
                point -> scenario, point -> kind, point -> List.of(), scenario.jars(), Trial.Purpose.SHOWING, copy);
    }

    Workload with(Function<Scenario, TrialKind> otherKinds) {
        return new Workload(scenarios, otherKinds, columns, jars, purpose, copy);
    }

    Scenario scenario(int point) {
        return scenarios.apply(point);
    }

    private record ExperimentCopy(String yaml, String keys) implements Copy {
        @Override
        public Workload read(Host host, Path emptyFolder) {
            Node.Mapping document =
                    (Node.Mapping) Documents.yaml(yaml, Location.of(emptyFolder.resolve("experiment.yaml")));
            Experiment experiment =
                    host.get(ExperimentReader.class).read(document.without("plugins"), "experiment", List.of());
            Copy.requireSame(experiment.keys(), keys);
            return of(experiment);
        }
    }
}
