package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.Protocol;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.Memo;
import org.relaylab.core.run.TrialDriver;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Spelling;
import org.relaylab.documents.text.Digits;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.ScoredOutcome;
import org.relaylab.model.networks.Solution;
import org.relaylab.model.networks.Submission;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.Watchdog;

/** Referees allocations that were made elsewhere, and gives each its bound and its gap. */
final class Scorer {
    private final GivenProblem given;
    private final Host host;
    private final Console console;
    private final Memo memo;
    private final ProblemSpec problem;
    private final Spec bound;
    private final Optional<Spec> completer;

    /** Takes {@code complete} as true, false, or the steps that fill in what an allocation leaves out. */
    Scorer(GivenProblem given, Node complete, Host host, Console console) {
        this.given = given;
        this.host = host;
        this.console = console;
        memo = host.get(Memo.class);
        Binder binder = host.get(Binder.class);
        problem = memo.of(List.of("problem", given.keys()), () -> given.problem(binder));
        completer = memo.of(List.of("completer", complete), () -> ScoringTrial.completer(complete, binder));
        bound = memo.of(List.of("bound"), () -> binder.plugin("dual", Kind.BOUND, "score"));
    }

    boolean completes() {
        return completer.isPresent();
    }

    /** Returns the protocol's variables. */
    List<ArrayColumn> variables() {
        return memo.of(List.of("variables", problem.protocol()), () -> variables(problem.protocol()));
    }

    private List<ArrayColumn> variables(Spec protocol) {
        try (PluginInstances instances = new PluginInstances()) {
            return PluginInstances.asking(
                    protocol,
                    () -> Watchdog.call(
                            Watchdog.startLimit(given.timeLimit()),
                            () -> instances.get(protocol, Protocol.class).variables()));
        }
    }

    /** Under the default protocol, an allocation that was made for another would get a rate that nobody asked for. */
    void requireSameProtocol(String madeFor, Location at) {
        String protocol = problem.protocol().name();
        if (!madeFor.isEmpty() && Spelling.indexOf(madeFor, List.of(protocol)) < 0) {
            throw at.mistake("this was made for the protocol " + madeFor + ", but the default is " + protocol
                    + ". Choose one with --protocol");
        }
    }

    /**
     * Scores a submission for each network.
     *
     * @param each hears a result as soon as it is known
     */
    List<Solution> score(List<Submission> submissions, boolean withBounds, Consumer<Solution> each) {

        ScoringTrial scoring =
                new ScoringTrial(submissions, problem, completer, bound, withBounds, given.asksForValue());
        List<Solution> solutions = new ArrayList<>();
        try (TrialDriver driver = given.posedTo(scoring.solvers(), 1, host).driver(scoring)) {
            driver.run(0, 0, LongStream.range(0, submissions.size()), (result, trial) -> {
                Solution solution = solution(result, submissions.get((int) trial));
                solutions.add(solution);
                each.accept(solution);
            });
        }
        return solutions;
    }

    private Solution solution(TrialResult result, Submission submission) {
        String protocol = problem.protocol().name();
        if (result instanceof TrialResult.Finished finished) {
            Outcome outcome = Objects.requireNonNull(finished.shown()).outcome();
            double proved = finished.scores().valueBound();
            OptionalDouble bound =
                    Double.isNaN(proved) ? OptionalDouble.empty() : unlessPassed(proved, outcome, submission);
            return Solution.scored(
                    submission.network(), protocol, Optional.of(withBound(outcome, bound)), "", given.asksForValue());
        }
        return Solution.scored(
                submission.network(),
                protocol,
                Optional.empty(),
                result.failures().get(0).message(),
                given.asksForValue());
    }

    private Outcome withBound(Outcome outcome, OptionalDouble bound) {
        boolean boundsRate = !outcome.problem().features().contains(Feature.OBJECTIVE);
        return new ScoredOutcome(
                outcome,
                boundsRate ? bound : OptionalDouble.empty(),
                bound,
                given.asksForValue()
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
