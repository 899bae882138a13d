package org.relaylab.core.trial;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Outcome;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.RefereedOutcome;

/**
 * What is stored of one allocator's trial, where that is enough to measure the metrics that it lacks.
 *
 * @param values those of the other metrics, by their place in the experiment; NaN stands for no value
 * @param outcome null if the scores are enough
 */
public record StoredTrial(
        StoredScores scores,
        Map<Integer, Double> values,
        @Nullable KeptOutcome outcome) implements TrialKind, Serializable {
    @Override
    public TrialResult.Finished compute(Trial trial, int allocator) {
        return new TrialResult.Finished(
                scores, trial.measure(allocator, values, restore(trial, allocator)), null, null, null);
    }

    private Supplier<Outcome> restore(Trial trial, int allocator) {
        if (outcome == null) {
            return () -> new ScoresOutcome(scores);
        }
        NamedNetwork network = trial.draw(trial.streams());
        RefereedOutcome restored = trial.step(
                allocator,
                network,
                plugins -> plugins.restore(
                        outcome, allocator, network, trial.streams().trial()));
        return restored::afresh;
    }
}
