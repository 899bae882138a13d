package org.relaylab.api;

/** One network to be solved, with its budget and protocol. Only the host implements it. */
public interface Problem {
    /** Returns the gains. */
    Network network();

    /** Returns the power that may be spent. */
    Budget budget();

    /** Returns how the relays forward. */
    Protocol protocol();

    /**
     * Returns what the path from subcarrier {@code i} over a relay to subcarrier {@code j} would carry at equal powers,
     * in nats: the protocol's {@link Protocol#rate}. Those powers are P_source/N and K·P_relay/N, or P/2N on each hop
     * under a total budget.
     *
     * @param relay a relay, or {@link Allocation#NO_RELAY}
     */
    double nominalRate(int i, int j, int relay);

    /** Returns the rate of an allocation in bit/s/Hz, as the host will score it. It does not check the budget. */
    double rate(Allocation allocation);

    /**
     * Returns a stream of random numbers that depends on the seed, the trial and the purpose alone. Asking again for a
     * purpose continues its stream. Every allocator gets the same numbers for the same purpose.
     *
     * @param purpose any name of your choice, such as your plugin's
     */
    Draws draws(String purpose);

    /**
     * Throws if the time limit has passed. Call it in long loops, and do not catch what it throws. A slow trial fails
     * alone either way, but an allocator that overruns without calling it must be ended with its process, which is slow.
     */
    void checkpoint();

    /**
     * Returns this problem on another network of the same size, such as an estimate of the true one. It shares this
     * problem's streams and clock. The host still scores the answer on the true network.
     */
    Problem with(Network network);
}
