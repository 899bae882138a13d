package org.relaylab.allocators.strategies;

import java.util.Arrays;
import java.util.Set;
import org.relaylab.api.Choice;
import org.relaylab.api.Draws;
import org.relaylab.api.Feature;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;

/** Draws one relay for each first-slot subcarrier. */
public final class RandomSelection implements Selection {
    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }

    @Override
    public Choice select(Problem problem) {
        Draws draws = problem.draws("random selection");
        int[] relay = new int[problem.network().subcarriers()];
        Arrays.setAll(relay, i -> draws.index(problem.network().relays()));
        return (i, j) -> relay[i];
    }
}
