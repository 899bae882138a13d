package org.relaylab.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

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

    /** Returns U, the number of users. */
    default int users() {
        return 1;
    }

    /** Returns the names of the listeners. */
    default List<String> listeners() {
        return List.of();
    }

    /** Returns a receiver's noise in the whole band. It is not known for networks from a file. */
    default Optional<Watts> noisePower() {
        return Optional.empty();
    }

    /** Returns the objective that the component will work under. */
    default Objective objective() {
        return Objective.sumRate();
    }

    /** Returns the least rate that a user must get, in bit/s/Hz. It is 0 where there is none. */
    default double minRate(int user) {
        return 0;
    }

    /** Returns the size of an episode, and its states' arrays. Without the key {@code frames}, there is none. */
    default Optional<Frames> frames() {
        return Optional.empty();
    }

    /** Returns what the problem has beyond the paper's. */
    default Set<Feature> features() {
        return Set.of();
    }
}
