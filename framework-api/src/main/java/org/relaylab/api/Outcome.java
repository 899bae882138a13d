package org.relaylab.api;

import java.util.OptionalDouble;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;

/** What one allocator did in one trial, after the host has checked it. Only the host implements it. */
public interface Outcome {
    /** Returns the problem, with the true network. */
    Problem problem();

    /** Returns the allocation, which is feasible. */
    Allocation allocation();

    /** Returns its rate in bit/s/Hz. */
    double rate();

    /** Returns the bound that the allocator proved for this problem, in bit/s/Hz. */
    OptionalDouble bound();

    /** Returns the bandwidth of all subcarriers together. */
    Hertz bandwidth();

    /** Returns the time that the allocator took. */
    Seconds time();
}
