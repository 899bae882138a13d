package org.relaylab.results.statistics;

/** The values that a quantity can take in one trial. They decide the method of its intervals, and where those end. */
public enum Domain {
    /** Any number. The quantity is taken to be 0 or more until a trial gives a negative value. */
    NUMBERS,
    /** Any number from 0 to 1, as for a gap. */
    UNIT_INTERVAL,
    /** 0 or 1, so that the mean is a share of the trials. */
    EVENTS,
    /** A share of an episode's frames. They depend on each other, so only the episodes count as trials. */
    SHARES,
    /**
     * An estimate of a probability. A trial fails more readily where its estimate would have been low, so
     * the others give no mean once one has failed.
     */
    PROBABILITIES
}
