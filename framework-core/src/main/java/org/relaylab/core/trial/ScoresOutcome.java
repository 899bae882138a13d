package org.relaylab.core.trial;

import java.util.OptionalDouble;
import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.host.plugins.Offer;

/** An outcome of which only the scores are stored. It serves the few metrics that read nothing else. */
public record ScoresOutcome(StoredScores scores) implements Outcome {
    private static final Set<String> BUNDLED_METRICS = Set.of("rate", "outage", "bound", "objective", "unmet");

    /** Returns whether a metric is known to read only the scores. An added one of the same name may read anything. */
    public static boolean serves(Offer metric) {
        return metric.jar().isBundled() && BUNDLED_METRICS.contains(metric.name());
    }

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
        return new IllegalStateException("only the scores of this trial are stored. Run with --fresh");
    }
}
