package org.relaylab.core.run;

import java.util.function.ToDoubleFunction;
import org.relaylab.api.Metric;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Problems;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.splitting.Splitting;
import org.relaylab.core.splitting.SplittingException;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Streams;

/** One worker's plugins for one sweep point, and the steps of a trial. */
public final class TrialRunner implements AutoCloseable {
    private final Scenario scenario;
    private final PluginInstances instances;
    private final Problems problems;

    /** Wires a point's plugins. Each is made when it is first needed. */
    public TrialRunner(Scenario scenario, PluginInstances.Factory instanceFactory) {
        this.scenario = scenario;
        this.instances = instanceFactory.create(scenario.specs());
        this.problems = new Problems(instances, scenario.source().spectrum(), scenario.seed(), scenario.timeLimit());
    }

    /** Returns the point. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns a trial's network. */
    public NamedNetwork network(long trial) {
        return network(new Streams(scenario.seed(), trial));
    }

    /** Returns the network that some random numbers give. */
    public NamedNetwork network(Randomness streams) {
        return scenario.source().network(streams, instances);
    }

    /** Returns a trial's network with all its limits, as the first allocator meets them. */
    public NamedNetwork networkWithLimits(long trial) {
        NamedNetwork named = network(trial);
        Demands demands = problems.demands(scenario.allocators().get(0).problem(), named, trial);
        return new NamedNetwork(named.name(), named.network(), named.budget(), demands.limits());
    }

    /** Lets an allocator solve a trial's network, and referees its answer. */
    public RefereedOutcome solve(Scenario.LabelledAllocator labelledAllocator, NamedNetwork network, long trial) {
        return problems.solve(labelledAllocator.allocator(), labelledAllocator.problem(), network, trial);
    }

    /** The same for a network of splitting, with the random numbers that drew it. */
    public RefereedOutcome solve(
            Scenario.LabelledAllocator labelledAllocator, NamedNetwork network, Randomness streams) {
        return problems.solve(labelledAllocator.allocator(), labelledAllocator.problem(), network, streams);
    }

    /**
     * Returns a trial's estimate of an outage.
     *
     * @param rate draws one network and solves it, each under the caller's guard
     * @throws SplittingException if splitting cannot reach the outage
     */
    public Splitting.Result split(Scenario.LabelledMetric outage, long trial, ToDoubleFunction<Randomness> rate) {
        return Splitting.estimate(
                scenario.sampling(), new Streams(scenario.seed(), trial), outage.outageTarget(), rate);
    }

    /** Returns a kept outcome on its trial's network, without running the allocator. */
    RefereedOutcome restore(
            Scenario.LabelledAllocator labelledAllocator, NamedNetwork network, long trial, KeptOutcome kept) {
        ProblemSpec problem = labelledAllocator.problem();
        Demands demands = problems.demands(problem, network, trial);
        return kept.restore(problems.pose(problem, network, trial), demands);
    }

    /** Returns the value of a metric that reads only the scores, or NaN if it has none. */
    double measureScores(Scenario.LabelledMetric labelledMetric, StoredScores scores) {
        return Referee.measure(instances.get(labelledMetric.spec(), Metric.class), new ScoresOutcome(scores));
    }

    /** Returns a metric's value, or NaN if it has none. */
    public double measure(Scenario.LabelledMetric labelledMetric, RefereedOutcome refereed) {
        // Each metric gets the problem afresh, so that its draws do not depend on the allocator's or another metric's.
        return Referee.measure(instances.get(labelledMetric.spec(), Metric.class), refereed.afresh());
    }

    @Override
    public void close() {
        instances.close();
    }
}
