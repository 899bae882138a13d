package org.relaylab.cli;

import java.util.List;
import java.util.function.Consumer;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.CarriedProblem;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.GivenNetworks;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.Memo;
import org.relaylab.documents.Node;
import org.relaylab.host.options.Binder;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Solution;

/**
 * The networks of {@code solve} or {@code score}, with the rest of their problem.
 *
 * @param keys those of a {@link CarriedProblem}: the user's, and else the networks' own
 */
record GivenProblem(List<NamedNetwork> networks, Node.Mapping keys, Seconds timeLimit) {
    ProblemSpec problem(Binder binder) {
        return ProblemSpec.read(keys, binder);
    }

    /** Returns whether the objective's value is to be shown beside the rate. */
    boolean asksForValue() {
        return keys.get("objective").isPresent() || keys.get("minRate").isPresent();
    }

    GivenNetworks posedTo(List<Scenario.LabelledAllocator> solvers, long seed, Host host) {
        return new GivenNetworks(
                networks,
                host.get(Memo.class).of(List.of("spectrum", keys), () -> CarriedProblem.spectrum(keys)),
                solvers,
                seed,
                timeLimit,
                host);
    }

    /** Solves each network with an allocator, as {@link GivenNetworks#solve} does. */
    List<Solution> solve(Node allocator, long seed, int repeats, Host host, Consumer<Throwable> faults) {
        Binder binder = host.get(Binder.class);
        Scenario.LabelledAllocator solver = host.get(Memo.class)
                .of(
                        List.of("solver", allocator, keys),
                        () -> Scenario.LabelledAllocator.read(allocator, problem(binder), binder));
        return posedTo(List.of(solver), seed, host).solve(repeats, faults).stream()
                .map(solution -> solution.labelled(solver.label(), asksForValue()))
                .toList();
    }
}
