package org.relaylab.model.trial;

import org.relaylab.api.Draws;

/** The random streams of one trial. Each is derived from the seed, the trial and a purpose, and from nothing else. */
public record Streams(long seed, long trial) implements Randomness {
    /** Returns the streams of one of the many networks that a trial may draw. */
    public Streams part(long number) {
        return new Streams(mix(mix(seed) + trial), number);
    }

    /** Returns the streams of a frame of its episode. Those of frame 0 are the trial's own. */
    public Streams ofFrame(int frame) {
        return frame == 0 ? this : part(frame);
    }

    /** Returns the seed of a sweep point's training networks, which has nothing in common with the seed of a run. */
    public static long trainingSeed(long seed, int point) {
        return mix(mix(~seed) + point);
    }

    @Override
    public Draws open(String purpose, int index) {
        long name = purpose.length();
        for (int i = 0; i < purpose.length(); i++) {
            name = mix(name + purpose.charAt(i));
        }
        name = mix(name + index);
        // Every word of the state depends on all three inputs, and no two inputs give the same state.
        long a = mix(seed);
        long b = mix(a + trial);
        long c = mix(b + name);
        a = mix(a + c);
        b = mix(b + a);
        return new SeededDraws(a, b, c, mix(b + c));
    }

    /** One step of SplitMix64 (Steele, Lea and Flood, 2014): a bijection that spreads every bit over the word. */
    private static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
