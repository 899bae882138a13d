package org.relaylab.api;

import java.util.Optional;
import java.util.function.Supplier;

/** Where a {@link Problem} stands in its episode. Only the host implements it. */
public interface Frame {
    /** Returns the episode's size, and the names of its states' arrays. */
    Frames frames();

    /** Returns its number. The first frame of the warm-up is 0. */
    int number();

    /**
     * Returns a copy of a state's array, as it is at the start of this frame.
     *
     * @throws IllegalArgumentException if no state has an array of this name
     */
    double[] state(String name);

    /** The same at the end of this frame, which a metric may ask for and an allocator may not. */
    double[] stateAfter(String name);

    /**
     * Returns the outcome of the frame before, on the true gains of all users. The first frame has none, and neither has
     * a frame that is over.
     */
    Optional<Outcome> last();

    /**
     * Returns what a component remembers in this episode, which it may change. Keep nothing of an episode in the
     * component's own fields, since one instance may serve several episodes in turns.
     *
     * @param owner whose memory it is: pass {@code this}
     * @param fresh makes the memory at the owner's first call in each episode
     */
    <T> T memory(Object owner, Supplier<T> fresh);
}
