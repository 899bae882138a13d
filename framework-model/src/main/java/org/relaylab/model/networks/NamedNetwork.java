package org.relaylab.model.networks;

import java.util.List;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;

/** A network with its name, its budget and the limits that come with it: what a trial is about. */
public record NamedNetwork(String name, Network network, Budget budget, List<Constraint> limits) {
    /** Makes one with no limits. */
    public NamedNetwork(String name, Network network, Budget budget) {
        this(name, network, budget, List.of());
    }
}
