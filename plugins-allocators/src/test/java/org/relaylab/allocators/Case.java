package org.relaylab.allocators;

import org.relaylab.Relaylab;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;

/** A network to solve. Every answer passes the host's referee: it is feasible, and not above its own bound. */
record Case(String name, Network network, Budget budget) {
    static final String HIGH_SNR = "af-high-snr";
    static final String PAPER = "{type: af, pricing: high-snr}";
    static final String EXACT = "{type: af, pricing: exact}";

    private static final Relaylab HOST = Relaylab.onClassPath();

    Outcome solve(String allocator, String protocol) {
        try {
            return HOST.solve(network, budget, allocator, protocol);
        } catch (RuntimeException e) {
            throw new AssertionError(allocator + " under " + protocol + " fails on " + name, e);
        }
    }

    double rate(String allocator, String protocol) {
        return solve(allocator, protocol).rate();
    }

    @Override
    public String toString() {
        return name;
    }
}
