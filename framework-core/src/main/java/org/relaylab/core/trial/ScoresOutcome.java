package org.relaylab.core.trial;

import java.util.OptionalDouble;
import org.relaylab.api.Allocation;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;

/** An outcome of which only the scores are stored. It serves the metrics that need nothing else. */
record ScoresOutcome(StoredScores scores) implements Outcome {
    @Override
    public double rate() {
        return scores.score().rate();
    }

    @Override
    public OptionalDouble bound() {
        return unlessNaN(scores.bound());
    }

    @Override
    public boolean isMet() {
        return scores.score().isMet();
    }

    @Override
    public OptionalDouble value() {
        return unlessNaN(scores.score().value());
    }

    @Override
    public Problem problem() {
        throw notStored();
    }

    @Override
    public Allocation allocation() {
        throw notStored();
    }

    @Override
    public Hertz bandwidth() {
        throw notStored();
    }

    @Override
    public Seconds time() {
        throw notStored();
    }

    @Override
    public double[] recorded(String name) {
        throw notStored();
    }

    private static OptionalDouble unlessNaN(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static IllegalStateException notStored() {
        return new IllegalStateException(
                "it reads more than the scores of an outcome, so its needs() must give Needs.OUTCOME");
    }
}
