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

    /** Returns each user's rate in bit/s/Hz: [U]. */
    default double[] userRates() {
        return problem().userRates(allocation());
    }

    /** Returns whether every user gets their least rate. */
    default boolean isMet() {
        return problem().isMet(allocation());
    }

    /** Returns the objective's value, or nothing if a least rate is missed. */
    default OptionalDouble value() {
        return problem().value(allocation());
    }

    /** Returns the bound on the objective that the allocator proved for this problem. */
    default OptionalDouble valueBound() {
        return allocation().valueBound(problem());
    }

    /** Returns whether the allocator proved that no allocation meets the least rates. */
    default boolean isProvedInfeasible() {
        return allocation().provesInfeasible(problem());
    }

    /** Returns what the allocator {@linkplain Problem#record recorded} under a name, in order. It may be empty. */
    default double[] recorded(String name) {
        return new double[0];
    }
}
