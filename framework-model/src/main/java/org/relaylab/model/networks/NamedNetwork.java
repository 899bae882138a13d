package org.relaylab.model.networks;

import java.util.List;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;

/** A network with its name, its budget and the limits that come with it: what a trial is about. */
public record NamedNetwork(String name, Network network, Budget budget, List<Constraint> limits) {
    /** Makes one with no limits. */
    public NamedNetwork(String name, Network network, Budget budget) {
        this(name, network, budget, List.of());
    }

    /** Returns it with a problem's limits, and with the destination's pool if that problem has one. */
    public NamedNetwork posedAs(Problem problem) {
        return new NamedNetwork(
                name, network, budget.pools() < problem.budget().pools() ? problem.budget() : budget, problem.limits());
    }

    /** Returns it so that a file keeps the watts that its destination may spend, under whatever protocol. */
    public NamedNetwork withDestinationPool() {
        boolean isSpare = budget.destinationPool() == Budget.NO_POOL && budget.destination() > 0;
        return isSpare ? new NamedNetwork(name, network, budget.withDestination(budget.destination()), limits) : this;
    }
}
