package org.relaylab.allocators.strategies;

import java.util.Arrays;
import org.relaylab.api.Draws;
import org.relaylab.api.Problem;
import org.relaylab.api.UserChoice;
import org.relaylab.api.UserSelection;

/** Draws one user for each second-hop subcarrier. */
public final class RandomUsers implements UserSelection {
    @Override
    public UserChoice select(Problem problem) {
        Draws draws = problem.draws("random users");
        int[] user = new int[problem.network().subcarriers()];
        Arrays.setAll(user, j -> draws.index(problem.network().users()));
        return (i, j) -> user[j];
    }
}
