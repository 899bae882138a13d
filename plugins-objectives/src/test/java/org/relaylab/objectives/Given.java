package org.relaylab.objectives;

import java.util.Optional;
import org.relaylab.api.Budget;
import org.relaylab.api.Draws;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Watts;

/** A problem in which only the direct links carry data, so that every number can be worked out by hand. */
record Given(Network network, Optional<Watts> noisePower) implements Problem {
    @Override
    public Budget budget() {
        return Budget.total(10);
    }

    @Override
    public Protocol protocol() {
        return path -> path.directGain() * path.sourcePower();
    }

    @Override
    public Draws draws(String purpose) {
        throw new AssertionError("no objective or limit draws");
    }

    @Override
    public void checkpoint() {}
}
