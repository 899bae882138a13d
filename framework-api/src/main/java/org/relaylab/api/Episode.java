package org.relaylab.api;

import java.util.OptionalDouble;
import org.relaylab.api.units.Hertz;

/** What one allocator did in the measured frames of one episode. Only the host implements it. */
public interface Episode {
    /** Returns its size, and the names of its states' arrays. */
    Frames frames();

    /** Returns what it is judged by. */
    Objective objective();

    /** Returns the bandwidth of all subcarriers together. */
    Hertz bandwidth();

    /** Returns the mean rate of all users together, in bit/s/Hz. */
    double rate();

    /** Returns each user's mean rate in bit/s/Hz: [U]. */
    double[] userRates();

    /** Returns the mean of the {@linkplain Allocation#totalPower() total power}, in watts. */
    double power();

    /**
     * Returns the objective's value at the mean rates and the mean power. For an objective that is not {@linkplain
     * Objective#priced priced}, it is the mean of the frames' values. Where lower is better, a missed least rate would
     * pay, so an episode with such a frame has no value.
     */
    OptionalDouble value();

    /** Returns the mean of a state's array at the start of a frame. */
    double[] meanBefore(String name);

    /** Returns the mean of a state's array at the end of a frame. */
    double[] meanAfter(String name);

    /**
     * Returns whether some entry of a state's array keeps growing: whether it grew by more than 4·√count standard
     * deviations of one frame's change.
     */
    boolean isUnstable(String name);

    /** Returns the problems of the measured frames. They are equal for the allocators of one trial and one problem. */
    EpisodeProblems problems();
}
