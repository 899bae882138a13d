package org.relaylab.results.summary;

import java.util.List;
import org.relaylab.model.trial.Records;
import org.relaylab.results.statistics.Difference;

/** What only some figures ask of one sweep point's trials. Each answer has an entry for each allocator. */
public interface TrialDetails {
    /**
     * Returns a metric's distribution, in the form of {@link AllocatorResult#rateQuantiles}.
     *
     * @param pointsAsked of how many points the caller will hold distributions; hundreds get fewer quantiles each
     */
    List<List<Double>> quantiles(int point, int metric, int pointsAsked);

    /** Returns a metric's paired difference from one allocator's. A bound is compared with that allocator's rate. */
    List<Difference> differences(int point, int metric, int reference);

    /** Returns what was recorded in each of the first {@link Records#STORED_TRIALS} trials, which may be nothing. */
    List<List<Records>> records(int point);

    /** Returns the key under which a metric's values are stored, which is the same for all allocators. */
    long column(int point, int metric);
}
