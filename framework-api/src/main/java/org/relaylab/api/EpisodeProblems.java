package org.relaylab.api;

import java.util.List;

/**
 * The problems of an episode's measured frames, before any state tightens them and with no {@link Frame}. They are drawn
 * again in each pass, and each has the whole time limit from when it is handed out. Only the host implements it.
 */
public interface EpisodeProblems extends Iterable<Problem> {
    /** Returns at most so many of them, evenly spaced and held in memory. Each {@code get} starts the time limit anew. */
    List<Problem> sample(int most);

    /** Returns a budget that the states let no allocator pass on average. Without batteries, it is each frame's. */
    Budget meanBudget();
}
