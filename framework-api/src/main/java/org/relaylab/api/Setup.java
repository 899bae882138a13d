package org.relaylab.api;

import org.relaylab.api.units.Hertz;

/** What is known of a sweep point before its networks are drawn. Only the host implements it. */
public interface Setup {
    /** Returns K, the number of relays. */
    int relays();

    /** Returns N, the number of subcarriers. */
    int subcarriers();

    /** Returns the bandwidth of all subcarriers together. */
    Hertz bandwidth();

    /** Returns the power budget. Networks from a file may each have their own. */
    Budget budget();

    /** Returns the protocol that the component will work under. */
    Protocol protocol();

    /** Tells the user of something that is allowed but probably not meant. Equal warnings are shown once. */
    void warn(String message);
}
