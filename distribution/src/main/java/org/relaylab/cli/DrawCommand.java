package org.relaylab.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.YamlWriter;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.networks.NetworkFile;
import org.relaylab.core.options.PluginInstances;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.Kind;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.TrialRunner;
import org.relaylab.core.text.Digits;
import org.relaylab.core.trial.ContractViolationException;
import org.relaylab.core.trial.Spectrum;
import org.relaylab.core.trial.Watchdog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "draw", description = "Write the networks of one sweep point, a network a trial.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class DrawCommand extends Subcommand {
    @Mixin
    ExperimentOptions source;

    @Option(names = "--to", required = true, paramLabel = "FILE", description = "A .jsonl, .json, .mat or .npz file.")
    Path to;

    @Option(names = "--point", paramLabel = "P", description = "The sweep point, counted from 0. Default: 0.")
    String point = "0";

    @Override
    public Integer call() {
        Host host = source.host(console);
        Experiment experiment = host.get(Experiment.class);
        OutputFile file = OutputFile.checked(
                to,
                OutputFile.DATA_ENDINGS,
                Stream.concat(experiment.files().stream(), Stream.of(source.experiment))
                        .toList());
        int index = Arguments.point(point, experiment.study());
        Scenario scenario = experiment.scenario(index);
        int count = (int) scenario.trials().max();
        try (TrialRunner runner = new TrialRunner(scenario, host.get(PluginInstances.Factory.class))) {
            file.write(path -> NetworkFile.write(path, count, trial -> draw(runner, trial)));
        } catch (ContractViolationException fault) {
            console.say(fault.getMessage() + "\nNothing was written.");
            return Status.FAILED;
        }
        String where = experiment.study().describe(index);
        console.say("Wrote " + Digits.count(count, "network") + (where.isEmpty() ? "" : " at " + where) + " to " + to
                + ".");
        sayWhatIsLeftOut(scenario);
        return Status.DONE;
    }

    /** A network file holds no objective and no least rates, so {@code solve} must be told them. */
    private void sayWhatIsLeftOut(Scenario scenario) {
        Node.Mapping problem = scenario.allocators().get(0).problem().effective();
        String options = option(problem, "objective", "--objective") + option(problem, "minRate", "--min-rate");
        if (!options.isEmpty()) {
            console.say("To pose the experiment's problem, give `solve` and `score` these options:"
                    + option(problem, "protocol", "--protocol") + options);
        }
        if (problem.get("objective").isPresent()
                && !scenario.source().spectrum().bandwidth().equals(Spectrum.DEFAULT.bandwidth())) {
            console.say("They take a bandwidth of 1 MHz, unlike the experiment, which scales a value in bit/J.");
        }
    }

    private static String option(Node.Mapping problem, String key, String name) {
        return problem.get(key)
                .map(value -> " " + name + " '" + YamlWriter.inline(value).replace("'", "'\\''") + "'")
                .orElse("");
    }

    private static NamedNetwork draw(TrialRunner runner, int trial) {
        try {
            return Watchdog.call(runner.scenario().timeLimit(), () -> runner.networkWithLimits(trial));
        } catch (RuntimeException | Error e) {
            Scenario scenario = runner.scenario();
            Stream<Spec> limits =
                    scenario.specs().stream().filter(spec -> spec.offer().kind() == Kind.LIMIT);
            throw new ContractViolationException("trial " + trial + " could not be drawn: "
                    + Spec.describe(
                            e,
                            Stream.concat(scenario.source().specs().stream(), limits)
                                    .toList()));
        }
    }
}
