package org.relaylab.core.summary;

import org.relaylab.core.document.Digits;
import org.relaylab.core.study.Study;

/**
 * One cause of failed trials.
 *
 * @param allocator the index of the allocator whose trials failed
 * @param cause the message of the first such trial; it may have several lines
 * @param point the point of the first such trial
 * @param trial its number
 */
public record FailureCount(int allocator, String cause, long count, int point, long trial) {
    /** Says who failed, how often and why. */
    public String describe(Study study) {
        return study.allocators().get(allocator) + " failed in " + Digits.count(count, "trial") + ": " + cause;
    }
}
