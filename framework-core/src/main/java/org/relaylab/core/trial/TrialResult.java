package org.relaylab.core.trial;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.Records;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.results.store.Block;

/** What one allocator made of one trial, of whatever kind. */
public sealed interface TrialResult extends Serializable {
    /** Writes it as one trial of a block. */
    void writeTo(Block block, int offset);

    /** Returns why the trial failed, or else why some of its metrics did. */
    List<StepFailure> failures();

    /** Returns it without what cannot be sent to another process. */
    default TrialResult portable() {
        return this;
    }

    /** It has no answer that the referee passed. */
    record Failed(StepFailure failure) implements TrialResult {
        @Override
        public void writeTo(Block block, int offset) {
            block.fail(offset, failure.message());
        }

        @Override
        public List<StepFailure> failures() {
            return List.of(failure);
        }
    }

    /** Its scores, its metrics and, if they are to be kept, its allocation and what it recorded. */
    record Finished(
            StoredScores scores,
            List<Value> metrics,
            @Nullable KeptOutcome kept,
            @Nullable Records records,
            @Nullable Shown shown)
            implements TrialResult {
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
                StepFailure failure = metrics.get(m).failure();
                if (failure == null) {
                    block.metric(m).set(offset, metrics.get(m).number());
                } else {
                    block.metric(m).fail(offset, failure.message());
                }
            }
        }

        @Override
        public List<StepFailure> failures() {
            return metrics.stream()
                    .flatMap(value -> Stream.ofNullable(value.failure()))
                    .toList();
        }

        @Override
        public TrialResult portable() {
            return new Finished(scores, metrics, kept, records, null);
        }
    }

    /** A metric's value, or why it failed. NaN stands for no value. */
    record Value(double number, @Nullable StepFailure failure) implements Serializable {}

    /**
     * One of a trial's networks, with its answer.
     *
     * @param note says what the trial found, and why this network is shown; empty if it is the only one
     */
    record Shown(NamedNetwork network, RefereedOutcome outcome, String note) {}
}
