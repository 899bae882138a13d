package org.relaylab.api;

/** A reproducible stream of random numbers. Only the host implements it. Do not keep it beyond the trial. */
public interface Draws {
    /** Returns a number that is uniform in [0, 1). */
    double uniform();

    /** Returns a normal number with mean 0 and variance 1. */
    double gaussian();

    /** Returns an integer that is uniform in 0 … {@code count} − 1. The count must be at least 1. */
    int index(int count);

    /** Returns 0 … {@code count} − 1 in a uniformly random order. */
    int[] permutation(int count);
}
