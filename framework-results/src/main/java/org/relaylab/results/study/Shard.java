package org.relaylab.results.study;

/** One of several equal parts of every sweep point's trials, counted from 0. */
public record Shard(int index, int count) {
    /** All trials. */
    public static final Shard WHOLE = new Shard(0, 1);

    /** Returns its first trial, of so many in all. */
    public long from(long trials) {
        return trials * index / count;
    }

    /** Returns the trial after its last. */
    public long to(long trials) {
        return trials * (index + 1) / count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
