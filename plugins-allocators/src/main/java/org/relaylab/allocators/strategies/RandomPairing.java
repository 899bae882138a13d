package org.relaylab.allocators.strategies;

import java.util.Set;
import org.relaylab.api.Choice;
import org.relaylab.api.Feature;
import org.relaylab.api.Pairing;
import org.relaylab.api.Problem;

/** Draws one of the N! pairings. */
public final class RandomPairing implements Pairing {
    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }

    @Override
    public int[] pair(Problem problem, Choice choice) {
        return problem.draws("random pairing").permutation(problem.network().subcarriers());
    }
}
