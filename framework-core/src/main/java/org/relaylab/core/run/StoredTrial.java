package org.relaylab.core.run;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relaylab.model.trial.KeptOutcome;

/**
 * What is stored of one allocator's trial, where that is enough to measure the metrics that it lacks.
 *
 * @param values those of the other metrics, by their place in the experiment; NaN stands for no value
 * @param outcome null if the scores are enough
 */
record StoredTrial(
        StoredScores scores,
        Map<Integer, Double> values,
        @Nullable KeptOutcome outcome) implements Serializable {}
