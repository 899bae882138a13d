package org.relaylab.core.summary;

/**
 * One cause of failed trials.
 *
 * @param allocator the index of the allocator whose trials failed
 * @param cause the message of the first such trial; it may have several lines
 * @param point the point of the first such trial
 * @param trial its number
 */
public record FailureCount(int allocator, String cause, long count, int point, long trial) {}
