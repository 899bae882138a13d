package org.relaylab.core.trial;

import java.util.List;
import org.relaylab.api.Allocator;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Problems;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.fading.Fading;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.RefereedOutcome;

/** One worker's plugins for one sweep point. Each is made when it is first needed. Calls of them have no time limit. */
public record PointPlugins(Scenario scenario, PluginInstances instances, Problems problems) implements AutoCloseable {
    public static PointPlugins of(Scenario scenario) {
        return of(scenario, new PluginInstances());
    }

    public static PointPlugins of(Scenario scenario, PluginInstances instances) {
        return new PointPlugins(scenario, instances, new Problems(instances, scenario));
    }

    /** Returns a frame's network, under a name that has the frame's number if the point has frames. */
    public NamedNetwork draw(Fading fading, int frame) {
        NamedNetwork drawn = fading.draw(frame, random -> scenario.source().network(random, instances));
        return scenario.frames().isEmpty()
                ? drawn
                : new NamedNetwork(drawn.name() + "-frame-" + frame, drawn.network(), drawn.budget(), drawn.limits());
    }

    /** Returns a kept outcome on its trial's network, without running the allocator. */
    public RefereedOutcome restore(KeptOutcome kept, int allocator, NamedNetwork network, long trial) {
        ProblemSpec problem = scenario.allocators().get(allocator).problem();
        Demands demands = problems.demands(problem, network, problems.streams(trial));
        return kept.restore(problems.pose(problem, network, problems.streams(trial)), demands);
    }

    /** Has an allocator, and those inside its options, confirm their answers within one time limit. Returns them. */
    public List<Allocator> confirm(int allocator) {
        long started = System.nanoTime();
        Runnable checkpoint = () -> {
            if ((System.nanoTime() - started) / 1e9 > scenario.timeLimit().value()) {
                throw new IllegalStateException("did not confirm its answers within the time limit");
            }
        };
        List<Allocator> allocators = scenario.allocators()
                .get(allocator)
                .allocator()
                .withParts()
                .filter(spec -> spec.offer().kind() == Kind.ALLOCATOR)
                .map(spec -> instances.get(spec, Allocator.class))
                .toList();
        allocators.forEach(each -> each.confirm(checkpoint));
        return allocators;
    }

    @Override
    public void close() {
        instances.close();
    }
}
