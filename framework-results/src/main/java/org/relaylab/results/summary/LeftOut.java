package org.relaylab.results.summary;

import java.util.StringJoiner;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.statistics.Estimate;

/** The words that stand beside a mean which does not cover all trials. */
public final class LeftOut {
    /** Explains the word "unmet" to a reader who meets it in a table or a figure. */
    public static final String UNMET = "Unmet trials miss a least rate, and are left out.";

    /** Explains why a point of splitting has no mean, although only some of its trials may have failed. */
    public static final String FAILED_ESTIMATES =
            "Where a trial failed there is no mean, since the others alone would be biased.";

    private LeftOut() {}

    /** Returns words such as "2 failed, 30 unmet", or nothing if both counts are 0. */
    public static String of(long failed, long unmet) {
        StringJoiner words = new StringJoiner(", ");
        if (failed > 0) {
            words.add(Digits.count(failed) + " failed");
        }
        if (unmet > 0) {
            words.add(Digits.count(unmet) + " unmet");
        }
        return words.toString();
    }

    /** Returns the words for an estimate. */
    public static String of(Estimate estimate) {
        return of(estimate.failed(), estimate.unmet());
    }
}
