package org.relaylab.allocators.strategies;

import org.relaylab.api.Problem;
import org.relaylab.api.UserChoice;
import org.relaylab.api.UserSelection;

/** Gives the second-hop subcarriers to the users in turn, whatever their gains. */
public final class RoundRobinUsers implements UserSelection {
    @Override
    public UserChoice select(Problem problem) {
        int users = problem.network().users();
        return (i, j) -> j % users;
    }
}
