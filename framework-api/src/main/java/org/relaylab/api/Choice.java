package org.relaylab.api;

/** The relay for any candidate pair of subcarriers. */
@FunctionalInterface
public interface Choice {
    /**
     * Returns the relay, from 0 to K − 1, that forwards first-slot subcarrier {@code i} on second-slot subcarrier
     * {@code j}. It may be asked in any order and many times, and must give the same answer each time. To use a relay
     * little or not at all is the power step's decision.
     */
    int relay(int i, int j);

    /** Returns the user that the pair would serve. It is 0 unless {@code composed} has chosen among several. */
    default int user(int i, int j) {
        return 0;
    }
}
