package org.relaylab.core.trial;

import java.io.Serializable;
import org.relaylab.api.Feature;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Score;
import org.relaylab.model.trial.StoredValueBound;
import org.relaylab.results.store.Block;

/**
 * What is stored of an outcome whatever the metrics are. NaN stands for no bound.
 *
 * @param hasObjective whether the problem has an objective or a least rate, without which the rate says it all
 */
public record StoredScores(Score score, double bound, double valueBound, boolean hasObjective) implements Serializable {
    /** Those of a trial that has no rate of its own. */
    public static final StoredScores NONE =
            new StoredScores(new Score(Double.NaN, Double.NaN), Double.NaN, Double.NaN, false);

    /** Takes them from an outcome. */
    public static StoredScores of(RefereedOutcome outcome) {
        return new StoredScores(
                outcome.score(),
                outcome.bound().orElse(Double.NaN),
                StoredValueBound.of(outcome),
                outcome.problem().features().contains(Feature.OBJECTIVE));
    }

    /** Reads them from a solved trial of a block. */
    public static StoredScores readFrom(Block block, int offset) {
        double rate = block.rate().value(offset);
        double bound = block.bound().value(offset);
        return block.unmet().isSettled(offset)
                ? new StoredScores(
                        new Score(rate, block.value().value(offset)),
                        bound,
                        block.valueBound().value(offset),
                        true)
                : new StoredScores(new Score(rate, rate), bound, bound, false);
    }

    /** Writes them as one trial of a block. */
    public void writeTo(Block block, int offset) {
        block.rate().set(offset, score.rate());
        block.bound().set(offset, bound);
        if (hasObjective) {
            block.value().set(offset, score.value());
            block.valueBound().set(offset, valueBound);
            block.unmet().set(offset, score.isMet() ? 0 : 1);
        }
    }
}
