package org.relaylab.allocators.strategies;

import org.relaylab.api.Choice;
import org.relaylab.api.Pairing;
import org.relaylab.api.Problem;

/** Draws one of the N! pairings. */
public final class RandomPairing implements Pairing {
    @Override
    public int[] pair(Problem problem, Choice choice) {
        return problem.draws("random pairing").permutation(problem.network().subcarriers());
    }
}
