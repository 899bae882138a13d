package org.relaylab.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.relaylab.core.networks.AllocationFile;
import org.relaylab.core.networks.NamedNetwork;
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

@Command(name = "score", description = "Referee allocations that were made elsewhere: their rate, bound and gap.")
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

    private final RateTable table = new RateTable();
    private final NetworkFailures failures = new NetworkFailures();

    @Override
    public Integer call() {
        Host host = plugins.host(console);
        Binder binder = host.get(Binder.class);
        Spec protocol = input.protocol(binder);
        List<NamedNetwork> networks = input.networks();
        List<Submission> submissions = AllocationFile.read(allocations, networks);
        submissions.stream()
                .filter(each -> input.protocol == null
                        && !each.protocol().isEmpty()
                        && !each.protocol().equals(protocol.name()))
                .findFirst()
                .ifPresent(each -> console.warn(each.at() + ": this was made for the protocol " + each.protocol()
                        + ", but is scored under " + protocol.name() + ". Choose with --protocol."));
        try (Solver solver = new Solver(
                binder.plugin("dual", Kind.BOUND, "score"),
                protocol,
                1,
                Solver.TIME_LIMIT,
                host.get(PluginInstances.Factory.class))) {
            solver.check(networks, console::warn);
            for (int index = 0; index < networks.size(); index++) {
                score(solver, networks.get(index), submissions.get(index));
            }
        }
        if (!json) {
            console.print(table.toString());
        }
        return failures.report(console);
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
            double rate = solver.score(network, submission.allocation().get());
            OptionalDouble bound = unlessPassed(solver.bound(network), rate, submission);
            table.add(network, rate, bound);
            return out -> {
                JsonLine.writeNumberField(out, "rate", rate);
                writeIfPresent(out, "bound", bound);
                writeIfPresent(out, "gap", RateTable.gap(rate, bound));
            };
        } catch (RuntimeException | Error e) {
            String error = e instanceof ContractViolationException || e instanceof IllegalArgumentException
                    ? submission.at() + ": " + e.getMessage()
                    : solver.describe(e);
            table.addFailure(network);
            failures.add(network, error);
            return out -> out.writeStringField("error", error);
        }
    }

    private OptionalDouble unlessPassed(OptionalDouble bound, double rate, Submission submission) {
        if (bound.isEmpty() || !Referee.exceeds(rate, bound.getAsDouble())) {
            return bound;
        }
        console.warn(submission.at() + ": this allocation reaches " + Digits.rounded(rate, 6) + " bit/s/Hz, which is "
                + Digits.rounded(rate - bound.getAsDouble(), 2)
                + " above the bound. So the bound is false, and is not used."
                + " It rests on the protocol's priced form: check that with `relaylab verify`.");
        return OptionalDouble.empty();
    }

    private static void writeIfPresent(JsonGenerator out, String name, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            JsonLine.writeNumberField(out, name, value.getAsDouble());
        }
    }
}
