package org.relaylab.allocators.branching;

import org.relaylab.allocators.pricing.Path;

/** The number of paths that one relay forwards, or the number of transmissions to one user. */
record PathCount(boolean ofUser, int index) {
    /** Returns what a path adds to this count. */
    int of(Path path) {
        if (!ofUser) {
            return path.relay() == index ? 1 : 0;
        }
        return path.transmissionsTo(index);
    }

    int of(PathOption[] assignment) {
        int count = 0;
        for (PathOption option : assignment) {
            count += of(option.path());
        }
        return count;
    }

    /**
     * A constraint on a count, sign·count ≤ sign·value. It enters the dual with a multiplier of its own: a price on each
     * path that it counts.
     *
     * @param sign 1 for "at most", and −1 for "at least"
     */
    record AtMostOrLeast(PathCount count, int sign, int value) {}
}
