package org.relaylab.core.run;

import org.relaylab.api.Allocator;
import org.relaylab.api.Metric;
import org.relaylab.api.Protocol;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.options.PluginInstances;
import org.relaylab.core.trial.PosedProblem;
import org.relaylab.core.trial.Referee;
import org.relaylab.core.trial.RefereedOutcome;
import org.relaylab.core.trial.Streams;

/** One worker's plugins for one sweep point, and the steps of a trial. */
public final class TrialRunner implements AutoCloseable {
    private final Scenario scenario;
    private final PluginInstances instances;

    /** Wires a point's plugins. Each is made when it is first needed. */
    public TrialRunner(Scenario scenario, PluginInstances.Factory instanceFactory) {

        this.scenario = scenario;
        this.instances = instanceFactory.create(scenario.specs());
    }

    /** Returns the point. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns a trial's network. */
    public NamedNetwork network(long trial) {
        return scenario.source().network(new Streams(scenario.seed(), trial), instances);
    }

    /** Lets an allocator solve a trial's network, and referees its answer. */
    public RefereedOutcome solve(Scenario.LabelledAllocator labelledAllocator, NamedNetwork network, long trial) {
        Allocator allocator = instances.get(labelledAllocator.allocator(), Allocator.class);
        return RefereedOutcome.of(
                allocator,
                pose(labelledAllocator, network, trial),
                scenario.source().bandwidth());
    }

    /** Returns a metric's value, or NaN if it has none. */
    public double measure(Scenario.LabelledMetric labelledMetric, RefereedOutcome refereed) {
        // Each metric gets the problem afresh, so that its draws do not depend on the allocator's or another metric's.
        return Referee.measure(instances.get(labelledMetric.spec(), Metric.class), refereed.afresh());
    }

    private PosedProblem pose(Scenario.LabelledAllocator labelledAllocator, NamedNetwork network, long trial) {
        Protocol protocol = instances.get(labelledAllocator.protocol(), Protocol.class);
        return new PosedProblem(
                network.network(),
                network.budget(),
                protocol,
                new Streams(scenario.seed(), trial),
                scenario.timeLimit());
    }

    @Override
    public void close() {
        instances.close();
    }
}
