package org.relaylab.api;

/** The user for any candidate pair of subcarriers. */
@FunctionalInterface
public interface UserChoice {
    /**
     * Returns the user, from 0 to U − 1, whose data first-slot subcarrier {@code i} would carry if it were paired with
     * second-slot subcarrier {@code j}. It may be asked in any order and many times, and must give the same answer each
     * time.
     */
    int user(int i, int j);
}
