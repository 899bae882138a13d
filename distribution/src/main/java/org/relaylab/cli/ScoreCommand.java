package org.relaylab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.networks.AllocationFile;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.networks.Solution;
import org.relaylab.core.networks.Submission;
import org.relaylab.core.options.Binder;
import org.relaylab.core.options.PluginInstances;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.Kind;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.Solver;
import org.relaylab.core.text.Digits;
import org.relaylab.core.text.JsonLine;
import org.relaylab.core.trial.ContractViolationException;
import org.relaylab.core.trial.Referee;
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

    @Mixin
    PluginOptions plugins;

    private final RateTable rates = new RateTable();
    private final ValueTable values = new ValueTable();
    private final NetworkFailures failures = new NetworkFailures();

    @Override
    public Integer call() {
        Host host = plugins.host(console);
        Binder binder = host.get(Binder.class);
        ProblemSpec problem = input.problem(binder);
        List<NamedNetwork> networks = input.networks();
        List<Submission> submissions = AllocationFile.read(allocations, networks);
        warnOfAnotherProtocol(submissions, problem.protocol());
        warnOfMissingUsers(submissions, networks);
        try (Solver solver = new Solver(
                binder.plugin("dual", Kind.BOUND, "score"),
                problem,
                1,
                Solver.TIME_LIMIT,
                host.get(PluginInstances.Factory.class))) {
            solver.check(networks, console::warn);
            for (int index = 0; index < networks.size(); index++) {
                score(solver, networks.get(index), submissions.get(index));
            }
        }
        if (!json) {
            console.print(input.asksForValue() ? values.toString() : rates.toString());
        }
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

    private void score(Solver solver, NamedNetwork network, Submission submission) {
        JsonLine.Fields result = referee(solver, network, submission);
        if (json) {
            console.print(JsonLine.of(out -> {
                        out.writeStringField("name", network.name());
                        result.write(out);
                    })
                    + "\n");
        }
    }

    /** Adds a network's row to the table, and returns the same as JSON. */
    private JsonLine.Fields referee(Solver solver, NamedNetwork network, Submission submission) {
        try {
            Outcome outcome = solver.referee(network, submission.allocation().get());
            return input.asksForValue()
                    ? scoreValue(solver, network, outcome, submission)
                    : scoreRate(solver, network, outcome, submission);
        } catch (RuntimeException | Error e) {
            String error = e instanceof ContractViolationException || e instanceof IllegalArgumentException
                    ? submission.at() + ": " + e.getMessage()
                    : solver.describe(e);
            rates.addFailure(network);
            values.addFailure(network);
            failures.add(network, error);
            return out -> out.writeStringField("error", error);
        }
    }

    private JsonLine.Fields scoreRate(Solver solver, NamedNetwork network, Outcome outcome, Submission submission) {
        double rate = outcome.rate();
        double[] userRates = outcome.userRates();
        OptionalDouble bound = unlessPassed(solver.bound(network), outcome, submission);
        rates.add(network, rate, bound);
        return out -> {
            JsonLine.writeNumberField(out, "rate", rate);
            Solution.writeIfPresent(out, "bound", bound);
            Solution.writeUserRates(out, userRates);
            Solution.writeIfPresent(out, "gap", RateTable.gap(rate, bound));
        };
    }

    private JsonLine.Fields scoreValue(Solver solver, NamedNetwork network, Outcome outcome, Submission submission) {
        double[] userRates = outcome.userRates();
        OptionalDouble bound = unlessPassed(solver.valueBound(network), outcome, submission);
        boolean boundsRate = !outcome.problem().features().contains(Feature.OBJECTIVE);
        values.add(network, outcome, bound);
        return out -> {
            JsonLine.writeNumberField(out, "rate", outcome.rate());
            Solution.writeIfPresent(out, "bound", boundsRate ? bound : OptionalDouble.empty());
            Solution.writeUserRates(out, userRates);
            Solution.writeValue(out, outcome.value(), bound);
            Solution.writeIfPresent(out, "gap", ValueTable.gap(outcome.value(), bound));
        };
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
