package org.relaylab.model.trial;

import org.relaylab.api.Draws;

/** All random numbers of one network and of its solving, as streams. A stream gives the same whenever it is opened. */
public interface Randomness {
    /** Returns the trial that they belong to. */
    long trial();

    /** Returns one of a purpose's numbered streams, from its start. */
    Draws open(String purpose, int index);

    /** Returns a purpose's stream, from its start. */
    default Draws open(String purpose) {
        return open(purpose, 0);
    }
}
