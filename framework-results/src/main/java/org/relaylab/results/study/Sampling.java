package org.relaylab.results.study;

import org.relaylab.documents.text.Digits;

/**
 * What a trial is: one network, one episode, or one estimate of an outage by multilevel splitting.
 *
 * @param samples how many networks each level of splitting holds; 0 for plain trials
 * @param moves how many moves a chain tries from one sample to the next
 * @param episodes whether a trial is a series of frames
 */
public record Sampling(int samples, int moves, boolean episodes) {
    /** What a reader calls the method of a sampling that {@link #splits}. */
    public static final String METHOD = "multilevel splitting";

    /** A trial is one network. */
    public static final Sampling PLAIN = new Sampling(0, 0);

    /** A trial is an episode. */
    public static final Sampling EPISODES = new Sampling(0, 0, true);

    /** Makes one with no frames. */
    public Sampling(int samples, int moves) {
        this(samples, moves, false);
    }

    /** Returns whether a trial's values are means or estimates over many networks. */
    public boolean hasManyNetworks() {
        return splits() || episodes;
    }

    /** Returns whether a trial is an estimate by splitting. */
    public boolean splits() {
        return samples > 0;
    }

    /** Returns whether a trial has a rate, bounds and a value of the objective. If not, it is an estimate of each metric. */
    public boolean hasRates() {
        return !splits();
    }

    /** Returns what sets its stored trials apart from those of another sampling. It is empty for plain trials. */
    public String fingerprint() {
        return splits() ? " splitting " + samples + " " + moves : "";
    }

    /** Returns what a reader calls one of the trials that an allocator meets. */
    public String noun() {
        return episodes ? "episode" : "network";
    }

    /** Names the method of splitting with its options. */
    public String describe() {
        return METHOD + ", with " + Digits.count(samples, "sample") + " a level and " + Digits.count(moves, "move")
                + " a sample";
    }
}
