package org.relaylab.api;

import java.util.List;
import org.relaylab.api.units.Seconds;

/** What all episodes of a sweep point share: the keys {@code frames} and {@code state}. Only the host implements it. */
public interface Frames {
    /** Returns how many frames come first, and are not measured. */
    int warmUp();

    /** Returns how many frames are measured. */
    int count();

    /** Returns T, the length of both slots together. */
    Seconds length();

    /** Returns the arrays of all {@linkplain State states}, such as {@code backlog}. */
    List<ArrayColumn> state();

    /** Returns whether some state has an array of this name. */
    default boolean hasState(String name) {
        return state().stream().anyMatch(array -> array.name().equals(name));
    }
}
