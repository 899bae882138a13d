package org.relaylab.core.run;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.Records;
import org.relaylab.results.store.Block;

/** What one allocator made of one trial. */
sealed interface TrialResult extends Serializable {
    void writeTo(Block block, int offset);

    /** It has no answer that the referee passed. */
    record Failed(String cause) implements TrialResult {
        @Override
        public void writeTo(Block block, int offset) {
            block.fail(offset, cause);
        }
    }

    /** Its scores, its metrics and, if they are to be kept, its allocation and what it recorded. */
    record Solved(
            StoredScores scores,
            List<Result<Double>> metrics,
            @Nullable KeptOutcome kept,
            @Nullable Records records) implements TrialResult {
        @Override
        public void writeTo(Block block, int offset) {
            scores.writeTo(block, offset);
            if (kept != null) {
                block.keep(offset, kept);
            }
            if (records != null) {
                block.keep(offset, records);
            }
            for (int m = 0; m < metrics.size(); m++) {
                Double value = metrics.get(m).value();
                if (value == null) {
                    block.metric(m).fail(offset, metrics.get(m).failure());
                } else {
                    block.metric(m).set(offset, value);
                }
            }
        }
    }

    /** Its estimates by splitting, one for each metric. It has no rate and no bound, since it met many networks. */
    record Estimated(List<Result<Double>> metrics) implements TrialResult {
        @Override
        public void writeTo(Block block, int offset) {
            new Solved(StoredScores.NONE, metrics, null, null).writeTo(block, offset);
        }
    }

    /** A step's result: a value, or why there is none. */
    record Result<T>(@Nullable T value, String failure) implements Serializable {}
}
