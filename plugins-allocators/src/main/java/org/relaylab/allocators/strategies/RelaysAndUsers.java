package org.relaylab.allocators.strategies;

import org.relaylab.api.Choice;
import org.relaylab.api.UserChoice;

/** The relay and the user of each pair, as a pairing is shown them. */
record RelaysAndUsers(Choice relays, UserChoice users) implements Choice {
    @Override
    public int relay(int i, int j) {
        return relays.relay(i, j);
    }

    @Override
    public int user(int i, int j) {
        return users.user(i, j);
    }
}
