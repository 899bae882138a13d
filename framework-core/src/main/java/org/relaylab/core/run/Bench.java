package org.relaylab.core.run;

import org.relaylab.api.Allocator;
import org.relaylab.api.Metric;
import org.relaylab.api.Protocol;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.options.Wiring;
import org.relaylab.core.trial.PosedProblem;
import org.relaylab.core.trial.Referee;
import org.relaylab.core.trial.Streams;
import org.relaylab.core.trial.Verdict;

/** One worker's plugins for one sweep point, and the steps of a trial. */
public final class Bench implements AutoCloseable {
    private final Scenario scenario;
    private final Wiring wiring;

    /** Wires a point's plugins. Each is made when it is first needed. */
    public Bench(Scenario scenario, Wiring.Factory instanceFactory) {

        this.scenario = scenario;
        this.wiring = instanceFactory.create(scenario.specs());
    }

    /** Returns the point. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns a trial's network. */
    public NamedNetwork network(long trial) {
        return scenario.source().network(new Streams(scenario.seed(), trial), wiring);
    }

    /** Lets an allocator solve a trial's network, and referees its answer. */
    public Verdict solve(Scenario.Contender contender, NamedNetwork network, long trial) {
        Allocator allocator = wiring.get(contender.allocator(), Allocator.class);
        return Verdict.of(
                allocator, pose(contender, network, trial), scenario.source().bandwidth());
    }

    /** Returns a metric's value, or NaN if it has none. */
    public double measure(Scenario.Gauge gauge, Verdict verdict) {
        // Each metric gets the problem afresh, so that its draws do not depend on the allocator's or another metric's.
        return Referee.measure(wiring.get(gauge.metric(), Metric.class), verdict.afresh());
    }

    private PosedProblem pose(Scenario.Contender contender, NamedNetwork network, long trial) {
        Protocol protocol = wiring.get(contender.protocol(), Protocol.class);
        return new PosedProblem(
                network.network(),
                network.budget(),
                protocol,
                new Streams(scenario.seed(), trial),
                scenario.timeLimit());
    }

    @Override
    public void close() {
        wiring.close();
    }
}
