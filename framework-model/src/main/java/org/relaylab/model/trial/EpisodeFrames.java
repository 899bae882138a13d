package org.relaylab.model.trial;

import java.util.List;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Frames;
import org.relaylab.api.units.Seconds;

/** The size of an episode, and the arrays of its states. */
public record EpisodeFrames(int warmUp, int count, Seconds length, List<ArrayColumn> state) implements Frames {}
