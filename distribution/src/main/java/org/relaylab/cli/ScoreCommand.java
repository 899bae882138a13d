package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.run.GivenNetworks;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.TrialDriver;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.AllocationFile;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.ScoredOutcome;
import org.relaylab.model.networks.Solution;
import org.relaylab.model.networks.Submission;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.Watchdog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "score",
        description = "Referee allocations that were made elsewhere: their rate, value, bound and gap.")
@SuppressWarnings("NullAway.Init") // picocli fills in what is required.
final class ScoreCommand extends Subcommand {
    @Mixin
    NetworkOptions input;

    @Parameters(
            index = "1",
            paramLabel = "ALLOCATIONS",
            description = "An allocation for each network, as `solve --to` writes them.")
    Path allocations;

    @Option(names = "--json", description = "Print a line of JSON for each network.")
    boolean json;

    @Option(
            names = "--complete",
            arity = "0..1",
            fallbackValue = "true",
            paramLabel = "SPEC",
            description =
                    "Fill in what an allocation leaves out, with the steps of composed: its defaults, or such as '{power: equal}'.")
    String complete = "false";

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "Write the allocations and their scores to a .jsonl, .json, .mat or .npz file.")
    @Nullable
    Path to;

    @Mixin
    PluginOptions plugins;

    private final NetworkFailures failures = new NetworkFailures();

    @Override
    public Integer call() {
        Optional<OutputFile> target = Optional.ofNullable(to)
                .map(path -> OutputFile.checked(path, OutputFile.DATA_ENDINGS, List.of(input.file, allocations)));
        Seconds limit = input.timeLimit();
        Host host = plugins.host(console);
        Binder binder = host.get(Binder.class);
        ProblemSpec problem = input.problem(binder);
        Optional<Spec> steps = ScoringTrial.completer(complete, binder);
        List<NamedNetwork> networks = input.networks();
        target.ifPresent(file -> AllocationFile.requireFit(file.path(), networks));
        List<Submission> submissions = AllocationFile.read(
                allocations, networks, variables(problem.protocol(), limit, host), steps.isPresent());
        AllocationFile.requireSameIds(allocations, input.file);
        if (input.protocol == null) {
            submissions.forEach(submission -> requireMadeFor(problem.protocol(), submission));
        }
        ScoringTrial scoring = new ScoringTrial(
                submissions, problem, steps, binder.plugin("dual", Kind.BOUND, "score"), input.asksForValue());
        List<Solution> solutions = new ArrayList<>();
        try (TrialDriver driver = new GivenNetworks(networks, scoring.solvers(), 1, limit, host).driver(scoring)) {
            driver.run(0, 0, LongStream.range(0, networks.size()), (result, trial) -> {
                Solution solution = solution(
                        result,
                        networks.get((int) trial),
                        submissions.get((int) trial),
                        problem.protocol().name());
                solutions.add(solution);
                if (json) {
                    console.print(solution.scoreJson() + "\n");
                }
            });
        }
        if (!json) {
            console.print(NetworkTable.of(solutions, input.asksForValue(), false));
        }
        target.ifPresent(file -> {
            file.write(path -> AllocationFile.write(path, solutions));
            console.say("Wrote " + Digits.count(solutions.size(), "allocation") + " to " + file.path() + ".");
        });
        return failures.report(console);
    }

    private static List<ArrayColumn> variables(Spec protocol, Seconds limit, Host host) {
        try (PluginInstances instances = host.get(PluginInstances.Factory.class).create(List.of(protocol))) {
            return PluginInstances.asking(
                    protocol,
                    () -> Watchdog.call(
                            Watchdog.startLimit(limit),
                            () -> instances.get(protocol, Protocol.class).variables()));
        }
    }

    /** Under the default protocol, an allocation that was made for another would get a rate that nobody asked for. */
    private static void requireMadeFor(Spec protocol, Submission submission) {
        if (!submission.protocol().isEmpty() && Spelling.indexOf(submission.protocol(), List.of(protocol.name())) < 0) {
            throw submission
                    .at()
                    .mistake("this was made for the protocol " + submission.protocol() + ", but the default is "
                            + protocol.name() + ". Choose one with --protocol");
        }
    }

    private Solution solution(TrialResult result, NamedNetwork network, Submission submission, String protocol) {
        if (result instanceof TrialResult.Finished finished) {
            Outcome outcome = Objects.requireNonNull(finished.shown()).outcome();
            double proved = finished.scores().valueBound();
            OptionalDouble bound =
                    Double.isNaN(proved) ? OptionalDouble.empty() : unlessPassed(proved, outcome, submission);
            return Solution.scored(network, protocol, Optional.of(withBound(outcome, bound)), "", input.asksForValue());
        }
        String error = result.failures().get(0).message();
        failures.add(network, error);
        return Solution.scored(network, protocol, Optional.empty(), error, input.asksForValue());
    }

    private Outcome withBound(Outcome outcome, OptionalDouble bound) {
        boolean boundsRate = !outcome.problem().features().contains(Feature.OBJECTIVE);
        return new ScoredOutcome(
                outcome,
                boundsRate ? bound : OptionalDouble.empty(),
                bound,
                input.asksForValue()
                        ? NetworkTable.valueGap(outcome.value(), bound)
                        : NetworkTable.rateGap(outcome.rate(), bound));
    }

    /** Returns a bound on the objective, unless the outcome shows it to be false. */
    private OptionalDouble unlessPassed(double bound, Outcome outcome, Submission submission) {
        if (outcome.value().isEmpty()) {
            return OptionalDouble.of(bound);
        }
        Objective objective = outcome.problem().objective();
        double value = outcome.value().getAsDouble();
        if (!Referee.passes(value, bound, objective.better())) {
            return OptionalDouble.of(bound);
        }
        console.warn(submission.at() + ": this allocation reaches "
                + (Digits.rounded(value, 6) + " " + objective.unit()).strip() + ", which is "
                + Digits.rounded(Math.abs(value - bound), 2)
                + (value > bound ? " above" : " below")
                + " the bound. So the bound is false, and is not used. It rests on the protocol's priced form"
                + (objective.equals(Objective.sumRate()) ? "" : " and the objective's")
                + ": check that with `relaylab verify`.");
        return OptionalDouble.empty();
    }
}
