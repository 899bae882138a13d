package org.relaylab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.Solver;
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
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Referee;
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

    private final RateTable rates = new RateTable();
    private final ValueTable values = new ValueTable();
    private final NetworkFailures failures = new NetworkFailures();

    @Override
    public Integer call() {
        Optional<OutputFile> target = Optional.ofNullable(to)
                .map(path -> OutputFile.checked(path, OutputFile.DATA_ENDINGS, List.of(input.file, allocations)));
        Host host = plugins.host(console);
        Binder binder = host.get(Binder.class);
        ProblemSpec problem = input.problem(binder);
        Optional<Spec> steps =
                complete.equals("false") ? Optional.empty() : Optional.of(AnswerCompleter.steps(complete, binder));
        List<NamedNetwork> networks = input.networks();
        target.ifPresent(file -> AllocationFile.requireFit(file.path(), networks));
        List<Submission> submissions = steps.isPresent()
                ? AllocationFile.readPartial(allocations, networks)
                : AllocationFile.read(allocations, networks);
        AllocationFile.requireSameIds(allocations, input.file);
        warnOfAnotherProtocol(submissions, problem.protocol());
        if (steps.isEmpty()) {
            warnOfMissingUsers(submissions, networks);
        }
        PluginInstances.Factory instanceFactory = host.get(PluginInstances.Factory.class);
        List<Solution> solutions = new ArrayList<>();
        try (Solver solver = new Solver(
                        binder.plugin("dual", Kind.BOUND, "score"), problem, 1, Solver.TIME_LIMIT, instanceFactory);
                AnswerCompleter completer =
                        steps.isEmpty() ? null : new AnswerCompleter(steps.get(), problem, instanceFactory)) {
            solver.check(networks, console::warn);
            if (completer != null) {
                completer.check(networks, console);
            }
            for (int index = 0; index < networks.size(); index++) {
                NamedNetwork network = networks.get(index);
                Submission submission = submissions.get(index);
                int trial = index;
                Supplier<Allocation> allocation = completer == null
                        ? submission.allocation()
                        : () -> completer.complete(
                                network, trial, submission.answer().get());
                Solution solution = score(solver, problem.protocol().name(), network, submission, allocation);
                print(solution);
                target.ifPresent(file -> solutions.add(solution));
            }
        }
        if (!json) {
            console.print(input.asksForValue() ? values.toString() : rates.toString());
        }
        target.ifPresent(file -> {
            file.write(path -> AllocationFile.write(path, solutions));
            console.say("Wrote " + Digits.count(solutions.size(), "allocation") + " to " + file.path() + ".");
        });
        return failures.report(console);
    }

    private void warnOfAnotherProtocol(List<Submission> submissions, Spec protocol) {
        submissions.stream()
                .filter(each -> input.protocol == null
                        && !each.protocol().isEmpty()
                        && !each.protocol().equals(protocol.name()))
                .findFirst()
                .ifPresent(each -> console.warn(each.at() + ": this was made for the protocol " + each.protocol()
                        + ", but is scored under " + protocol.name() + ". Choose with --protocol."));
    }

    private void warnOfMissingUsers(List<Submission> submissions, List<NamedNetwork> networks) {
        IntStream.range(0, networks.size())
                .filter(index -> networks.get(index).network().users() > 1
                        && !submissions.get(index).namesUsers())
                .findFirst()
                .ifPresent(index -> console.warn(submissions.get(index).at()
                        + ": the network has several users, but this allocation does not name the user of every power."
                        + " Those powers serve the first user. Add `user`, and `secondUser` beside a `secondPower`."));
    }

    /** Referees an allocation, and adds its row to the table. */
    private Solution score(
            Solver solver,
            String protocol,
            NamedNetwork network,
            Submission submission,
            Supplier<Allocation> allocation) {
        try {
            Outcome outcome = solver.referee(network, allocation.get());
            Outcome scored = input.asksForValue()
                    ? scoreValue(solver, network, outcome, submission)
                    : scoreRate(solver, network, outcome, submission);
            return Solution.scored(network, protocol, Optional.of(scored), "", input.asksForValue());
        } catch (RuntimeException | Error e) {
            String error = e instanceof ContractViolationException || e instanceof IllegalArgumentException
                    ? submission.at() + ": " + e.getMessage()
                    : solver.describe(e);
            rates.addFailure(network);
            values.addFailure(network);
            failures.add(network, error);
            return Solution.scored(network, protocol, Optional.empty(), error, input.asksForValue());
        }
    }

    private Outcome scoreRate(Solver solver, NamedNetwork network, Outcome outcome, Submission submission) {
        OptionalDouble bound = unlessPassed(solver.bound(network), outcome, submission);
        rates.add(network, outcome.rate(), bound);
        return new ScoredOutcome(outcome, bound, bound, RateTable.gap(outcome.rate(), bound));
    }

    private Outcome scoreValue(Solver solver, NamedNetwork network, Outcome outcome, Submission submission) {
        OptionalDouble bound = unlessPassed(solver.valueBound(network), outcome, submission);
        boolean boundsRate = !outcome.problem().features().contains(Feature.OBJECTIVE);
        values.add(network, outcome, bound);
        return new ScoredOutcome(
                outcome, boundsRate ? bound : OptionalDouble.empty(), bound, ValueTable.gap(outcome.value(), bound));
    }

    private void print(Solution solution) {
        if (json) {
            console.print(solution.scoreJson() + "\n");
        }
    }

    /** Returns a bound on the objective, unless the outcome shows it to be false. */
    private OptionalDouble unlessPassed(OptionalDouble bound, Outcome outcome, Submission submission) {
        if (bound.isEmpty() || outcome.value().isEmpty()) {
            return bound;
        }
        Objective objective = outcome.problem().objective();
        double value = outcome.value().getAsDouble();
        if (!Referee.passes(value, bound.getAsDouble(), objective.better())) {
            return bound;
        }
        console.warn(submission.at() + ": this allocation reaches "
                + (Digits.rounded(value, 6) + " " + objective.unit()).strip() + ", which is "
                + Digits.rounded(Math.abs(value - bound.getAsDouble()), 2)
                + (value > bound.getAsDouble() ? " above" : " below")
                + " the bound. So the bound is false, and is not used. It rests on the protocol's priced form"
                + (objective.equals(Objective.sumRate()) ? "" : " and the objective's")
                + ": check that with `relaylab verify`.");
        return OptionalDouble.empty();
    }
}
