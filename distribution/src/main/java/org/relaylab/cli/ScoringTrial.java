package org.relaylab.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Answer;
import org.relaylab.api.Bound;
import org.relaylab.api.Completion;
import org.relaylab.api.Pairing;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;
import org.relaylab.api.UserSelection;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Problems;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.StoredScores;
import org.relaylab.core.trial.Trial;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Submission;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.DeclaredFeatures;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Streams;

/**
 * The trial of {@code score}: it referees an allocation that was made elsewhere, and proves the network's bound.
 *
 * @param completer the steps of {@code composed} that fill in what an allocation leaves out
 * @param proves whether the bound is wanted
 * @param boundsValue whether the bound is on the objective's value, and not on the rate
 */
record ScoringTrial(
        List<Submission> submissions,
        ProblemSpec problem,
        Optional<Spec> completer,
        Spec bound,
        boolean proves,
        boolean boundsValue)
        implements TrialKind {

    /** Reads {@code --complete} as the options of {@code composed}, with all four steps filled in. */
    static Optional<Spec> completer(Node written, Binder binder) {
        String word = written instanceof Node.Scalar ? written.text() : "";
        if (word.equals("false")) {
            return Optional.empty();
        }
        Node.Mapping given = word.equals("true")
                ? Node.Mapping.empty(written.at())
                : Values.mapping(written, "its value", "'{pairing: sorted, power: equal}'");
        Values.requireKeys(given, "it", List.of("users", "selection", "pairing", "power"));
        Node.Mapping all = given.get("users").isPresent() ? given : given.with("users", "auto");
        return Optional.of(
                binder.plugin(all.with("type", "plugins-allocators/composed"), Kind.ALLOCATOR, "--complete"));
    }

    /** Returns the steps of a {@link #completer}. */
    static Completion completion(Spec steps, PluginInstances instances) {
        return new Completion(
                instances.get(steps.parts().get(0), UserSelection.class),
                instances.get(steps.parts().get(1), Selection.class),
                instances.get(steps.parts().get(2), Pairing.class),
                instances.get(steps.parts().get(3), PowerAllocation.class));
    }

    /** Returns the plugins that it runs: the bound, and then any completer. */
    List<Scenario.LabelledAllocator> solvers() {
        return Stream.concat(Stream.of(bound), completer.stream())
                .map(spec -> new Scenario.LabelledAllocator("", spec, problem))
                .toList();
    }

    @Override
    public TrialResult.Finished compute(Trial trial, int allocator) {
        NamedNetwork network = trial.draw(trial.streams());
        Submission submission = submissions.get((int) trial.streams().trial());
        Allocation allocation = trial.step(
                completer.isEmpty() ? 0 : 1,
                network,
                plugins -> blaming(
                        submission,
                        completer.isEmpty()
                                ? submission.allocation()
                                : () -> complete(plugins, network, trial.streams())));
        RefereedOutcome outcome = trial.step(
                0, network, plugins -> blaming(submission, () -> referee(plugins.problems(), network, allocation)));
        double proved = proves
                ? trial.step(0, network, plugins -> blaming(submission, () -> prove(plugins, network)))
                        .orElse(Double.NaN)
                : Double.NaN;
        return new TrialResult.Finished(
                new StoredScores(outcome.score(), Double.NaN, proved, boundsValue),
                List.of(),
                null,
                null,
                new TrialResult.Shown(network, outcome, ""));
    }

    /** A broken rule is reported at the allocation's place in its file. */
    private static <T> T blaming(Submission submission, Supplier<T> step) {
        try {
            return step.get();
        } catch (ContractViolationException | IllegalArgumentException e) {
            throw new StepFailure(submission.at() + ": " + e.getMessage());
        }
    }

    /** Completes an answer, with the random numbers that {@code solve} gives its network. */
    private Allocation complete(PointPlugins plugins, NamedNetwork network, Streams streams) {
        Answer answer = submissions.get((int) streams.trial()).answer().get();
        Spec steps = completer.orElseThrow();
        try {
            return completion(steps, plugins.instances())
                    .complete(plugins.problems().aimed(problem, network, streams), answer);
        } catch (IllegalArgumentException wrongAnswer) {
            throw wrongAnswer;
        } catch (RuntimeException | Error e) {
            throw new ContractViolationException("it cannot be completed: " + steps.describe(e));
        }
    }

    private RefereedOutcome referee(Problems problems, NamedNetwork network, Allocation allocation) {
        Streams streams = problems.streams(0);
        return RefereedOutcome.of(
                unused -> allocation,
                problems.pose(problem, network, streams),
                problems.demands(problem, network, streams));
    }

    private OptionalDouble prove(PointPlugins plugins, NamedNetwork network) {
        Bound prover = plugins.instances().get(bound, Bound.class);
        Problem posed =
                plugins.problems().aimed(problem, network, plugins.problems().streams(0));
        if (boundsValue) {
            return DeclaredFeatures.valueBoundStands(prover, posed.features())
                    ? prover.valueBound(posed)
                    : OptionalDouble.empty();
        }
        return DeclaredFeatures.rateBoundStands(prover, posed.features())
                ? prover.upperBound(posed)
                : OptionalDouble.empty();
    }
}
