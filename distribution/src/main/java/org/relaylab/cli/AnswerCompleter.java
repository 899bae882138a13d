package org.relaylab.cli;

import java.util.List;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Answer;
import org.relaylab.api.Completion;
import org.relaylab.api.Pairing;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Selection;
import org.relaylab.api.UserSelection;
import org.relaylab.core.experiment.NetworkSource;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Problems;
import org.relaylab.core.run.Solver;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.model.trial.Watchdog;

/** Completes the answers of {@code score}, with the steps that {@code --complete} names. */
final class AnswerCompleter implements AutoCloseable {
    private final Spec steps;
    private final ProblemSpec problem;
    private final PluginInstances instances;
    private final Problems problems;

    AnswerCompleter(Spec steps, ProblemSpec problem, PluginInstances.Factory instanceFactory) {
        this.steps = steps;
        this.problem = problem;
        instances = instanceFactory.create(
                Stream.concat(Stream.of(steps), problem.specs().stream()).toList());
        problems = new Problems(instances, Spectrum.DEFAULT, 1, Solver.TIME_LIMIT);
    }

    /** Reads the steps as the options of {@code composed}, with all four filled in. */
    static Spec steps(String text, Binder binder) {
        Location at = Location.of("--complete");
        Node.Mapping given = text.equals("true")
                ? Node.Mapping.empty(at)
                : Values.mapping(Documents.value(text, at), "its value", "'{pairing: sorted, power: equal}'");
        Values.requireKeys(given, "it", List.of("users", "selection", "pairing", "power"));
        Node.Mapping all = given.get("users").isPresent() ? given : given.with("users", "auto");
        return binder.plugin(all.with("type", "plugins-allocators/composed"), Kind.ALLOCATOR, "--complete");
    }

    /** Lets the steps refuse these networks. */
    void check(List<NamedNetwork> networks, Console console) {
        for (NetworkSource.Size size : NetworkSource.Size.among(networks)) {
            var unused = problems.check(problem, steps, List.of(), size, console::warn);
        }
    }

    /** Completes an answer, with the random numbers that {@code solve} gives the network of that index. */
    Allocation complete(NamedNetwork network, int index, Answer answer) {
        try {
            return Watchdog.call(Solver.TIME_LIMIT, () -> completeUnguarded(network, index, answer));
        } catch (IllegalArgumentException wrongAnswer) {
            throw wrongAnswer;
        } catch (RuntimeException | Error e) {
            throw new ContractViolationException("it cannot be completed: " + steps.describe(e));
        }
    }

    private Allocation completeUnguarded(NamedNetwork network, int index, Answer answer) {
        List<Spec> parts = steps.parts();
        Completion completion = new Completion(
                instances.get(parts.get(0), UserSelection.class),
                instances.get(parts.get(1), Selection.class),
                instances.get(parts.get(2), Pairing.class),
                instances.get(parts.get(3), PowerAllocation.class));
        return completion.complete(problems.aimed(problem, network, index), answer);
    }

    @Override
    public void close() {
        instances.close();
    }
}
