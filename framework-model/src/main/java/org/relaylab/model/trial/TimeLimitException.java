package org.relaylab.model.trial;

import java.math.BigDecimal;
import org.relaylab.api.units.Seconds;
import org.relaylab.files.text.TypedNumber;

/** A plugin ran past the experiment's {@code timeLimit}. */
public final class TimeLimitException extends RuntimeException {
    private final boolean stillRunning;

    TimeLimitException(Seconds limit, boolean stillRunning) {
        super("ran past the time limit of " + TypedNumber.format(BigDecimal.valueOf(limit.value()))
                + " s. Make it faster, or raise timeLimit");
        this.stillRunning = stillRunning;
    }

    /** Returns whether the call never noticed, and was left behind. */
    public boolean isStillRunning() {
        return stillRunning;
    }
}
