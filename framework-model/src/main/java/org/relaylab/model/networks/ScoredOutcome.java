package org.relaylab.model.networks;

import java.util.OptionalDouble;
import org.relaylab.api.Allocation;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;

/** An allocation that was made elsewhere, with the bounds and the gap that {@code score} has found for it. */
public record ScoredOutcome(Outcome refereed, OptionalDouble bound, OptionalDouble valueBound, OptionalDouble gap)
        implements Outcome {
    @Override
    public Problem problem() {
        return refereed.problem();
    }

    @Override
    public Allocation allocation() {
        return refereed.allocation();
    }

    @Override
    public double rate() {
        return refereed.rate();
    }

    @Override
    public OptionalDouble value() {
        return refereed.value();
    }

    @Override
    public Hertz bandwidth() {
        return refereed.bandwidth();
    }

    @Override
    public Seconds time() {
        return refereed.time();
    }
}
