package org.relaylab.allocators.strategies;

import java.util.Set;
import java.util.stream.IntStream;
import org.relaylab.api.Choice;
import org.relaylab.api.Feature;
import org.relaylab.api.Pairing;
import org.relaylab.api.Problem;

/** Forwards each subcarrier on itself. */
public final class IdentityPairing implements Pairing {
    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }

    @Override
    public int[] pair(Problem problem, Choice choice) {
        return IntStream.range(0, problem.network().subcarriers()).toArray();
    }
}
