package org.relaylab.core.fading;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.relaylab.api.Draws;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Radio;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Streams;

/** The networks of one episode. Frame 0 is the plain trial, and after it only the channel's random numbers change. */
public interface Fading {
    /**
     * Returns a frame's network. Frames may be skipped, but not asked for backwards.
     *
     * @param radio draws a network from random numbers
     */
    NamedNetwork draw(int frame, Function<Randomness, NamedNetwork> radio);

    /**
     * Starts a trial's episode.
     *
     * @param periodsPerFrame fD·T; empty for fading that is drawn anew in each frame
     */
    static Fading of(Streams trial, OptionalDouble periodsPerFrame) {
        return periodsPerFrame.isPresent()
                ? new DopplerFading(trial, new Clarke(periodsPerFrame.getAsDouble()))
                : (frame, radio) -> radio.apply(new Replaced(trial, trial.ofFrame(frame)::open));
    }

    /** Opens the stream of one link's channel. */
    interface Links {
        Draws open(String purpose, int index);
    }

    /** A trial's random numbers, with other ones for the channel. */
    record Replaced(Streams streams, Links links) implements Randomness {
        @Override
        public long trial() {
            return streams.trial();
        }

        @Override
        public Draws open(String purpose, int index) {
            return purpose.startsWith(Radio.FADING) ? links.open(purpose, index) : streams.open(purpose, index);
        }
    }
}
