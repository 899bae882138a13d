package org.relaylab.core.networks;

import org.relaylab.api.Budget;
import org.relaylab.api.Network;

/** A network with its name and its budget: what a trial is about. */
public record NamedNetwork(String name, Network network, Budget budget) {}
