package org.relaylab.api;

/**
 * What a problem may have beyond the paper's. A plugin lists those that it {@linkplain Component#understands()
 * understands}, and the host sees to it that no other one makes its results silently wrong. Later releases may add
 * features, so list yours by name.
 */
public enum Feature {
    /** Several users. An allocator, a step, a bound or a metric that does not understand them is refused. */
    USERS,
    /** Limits besides the budgets. An allocator or a power step that does not understand them is refused. */
    LIMITS,
    /**
     * Another objective than the plain sum rate, or a least rate. An allocator that does not understand this runs as a
     * baseline, and its bound is on the rate alone.
     */
    OBJECTIVE,
    /**
     * A source that may send in slot 2. An allocator that does not understand this runs, but its bound is dropped. Such
     * a metric is refused, since it would miss that power.
     */
    SECOND_SLOT
}
