package org.relaylab.results.summary;

import java.util.regex.Pattern;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.study.Study;

/**
 * One cause of failed trials.
 *
 * @param allocator the index of the allocator whose trials failed
 * @param cause the message of the first such trial; it may have several lines
 * @param point the point of the first such trial
 * @param trial its number
 */
public record FailureCount(int allocator, String cause, long count, int point, long trial) {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    /** Returns what is equal for messages of the same cause: those that differ only in their numbers. */
    public static String causeOf(String message) {
        // The plugin's own line tells causes apart, so its number stays. Where a thread was stuck is chance.
        int line = message.lastIndexOf("\n    at ");
        return NUMBER.matcher(line < 0 ? message : message.substring(0, line)).replaceAll("#")
                + (line < 0 || message.contains("time limit") || message.contains("StackOverflowError")
                        ? ""
                        : message.substring(line));
    }

    /** Says who failed, how often and why. */
    public String describe(Study study) {
        return study.allocators().get(allocator) + " failed in " + Digits.count(count, "trial") + ": " + cause;
    }
}
