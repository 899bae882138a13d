package org.relaylab.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.api.Setup;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.experiment.Scenarios;
import org.relaylab.core.run.Host;
import org.relaylab.core.trial.EpisodeRun;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.Trial;
import org.relaylab.documents.Node;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Question;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.RefereedOutcome;

/** The Java half of an {@code rl.Env}: a sweep point whose only allocator is the agent, and whose only metric is the reward. */
final class Environment implements Trial.Guard, AutoCloseable {
    private final int point;
    private final Binder binder;
    private final Spec solver;
    private final Scenario scenario;
    private final PointPlugins plugins;
    private @Nullable Trial trial;
    private @Nullable EpisodeRun episode;

    Environment(PythonCall call) {
        Host host = call.experimentHost();
        Experiment experiment = host.get(Experiment.class);
        point = Arguments.points(call.request().text("point"), experiment.study())
                .get(0);
        Scenario given = experiment.scenario(point);
        List<Path> jars =
                PythonNetworks.plugins(Stream.of(given)).stream().map(Path::of).toList();
        binder = new Binder(host.get(Catalog.class).with(jars), experiment.hashes());
        solver = Action.solver(call.request(), binder);
        Node reward = call.request().keyword("reward").orElseThrow();
        scenario = Scenarios.measuring(
                given,
                new Scenario.LabelledAllocator("action", solver, ProblemSpec.read(given.effective(), binder)),
                given.metrics().stream()
                        .filter(metric ->
                                reward instanceof Node.Scalar && metric.label().equals(reward.text()))
                        .findFirst()
                        .orElseGet(() ->
                                new Scenario.LabelledMetric("reward", binder.plugin(reward, Kind.METRIC, "reward"))));
        plugins = PointPlugins.of(scenario);
    }

    /** Lets the plugins refuse the point, and tells what Python needs for its spaces and rewards. */
    PythonReply describe(Console console) {
        Scenario.LabelledMetric reward = scenario.metrics().get(0);
        ProblemSpec problem = scenario.allocators().get(0).problem();
        List<Setup> setups = PluginInstances.starting(
                scenario.specs(),
                solver.at(),
                scenario.timeLimit(),
                () -> scenario.source().sizes().stream()
                        .map(size ->
                                plugins.problems().check(problem, solver, List.of(reward.spec()), size, console::warn))
                        .toList());
        if (solver.path().equals("allocator")
                && !plugins.instances()
                        .get(solver, Allocator.class)
                        .understands()
                        .contains(Feature.OBJECTIVE)) {
            throw solver.at()
                    .mistake(solver.name() + " ignores the weights. Use one that aims at the objective, such as joint");
        }
        Objective objective = setups.get(0).objective();
        Metric metric = plugins.instances().get(reward.spec(), Metric.class);
        boolean isObjective = reward.spec().offer().name().equals("objective")
                && reward.spec().offer().jar().isBundled();
        return reset(0).with("trials", scenario.trials().max())
                .with("hasFrames", scenario.frames().isPresent())
                .with(
                        "powers",
                        PythonNetworks.names(BudgetShares.powers(episode().problem())))
                .with("unit", isObjective ? objective.unit() : metric.unit())
                .with("isCost", (isObjective ? objective.better() : metric.better()) == Metric.Better.LOWER);
    }

    PythonReply reset(long number) {
        trial = new Trial(plugins, point, number, this);
        episode = new EpisodeRun(trial, 0);
        return observed(new PythonReply());
    }

    PythonReply step(PythonMessage request) {
        RefereedOutcome outcome =
                episode().step(new Action(Action.parts(request, 0), solver, plugins.instances(), binder));
        double reward =
                Objects.requireNonNull(trial).measure(0, 0, metric -> Referee.measureFrame(metric, outcome.afresh()));
        PythonReply reply = new PythonReply()
                .with("reward", reward)
                .with("rate", outcome.rate())
                .with("userRates", Arrays.stream(outcome.userRates()).boxed().toList())
                .with("isMet", outcome.isMet())
                .with("isOver", episode().isOver());
        // With no frames, no network follows.
        return scenario.frames().isPresent() ? observed(reply) : reply;
    }

    /** Adds what a function in a run would be told of this frame. */
    private PythonReply observed(PythonReply reply) {
        Question question = Question.of(episode().problem());
        return reply.withRows("networks", List.of(question.row())).withRows("state", List.of(question.state()));
    }

    private EpisodeRun episode() {
        return Objects.requireNonNull(episode);
    }

    @Override
    public <T> T take(Place place, @Nullable NamedNetwork network, Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            throw fault instanceof StepFailure failure ? failure : StepFailure.of(fault, place, scenario, network);
        }
    }

    @Override
    public void advance(double share) {}

    @Override
    public Trial.Purpose purpose() {
        return Trial.Purpose.VALUES;
    }

    @Override
    public void close() {
        plugins.close();
    }
}
