package org.relaylab.documents;

/** The largest document that is accepted. */
public final class Limits {
    public static final int EXPERIMENT_BYTES = 1 << 20;
    public static final int NESTING = 50;

    /** What a file of the largest size can hold, at two characters a value. */
    static final int VALUES = EXPERIMENT_BYTES / 2;

    private Limits() {}

    static void requireDepth(int depth, Location at) {
        if (depth > NESTING) {
            throw at.mistake("this is nested more than " + NESTING + " deep, which is the limit. Flatten it");
        }
    }
}
