package org.relaylab.model.trial;

import java.math.BigDecimal;
import org.relaylab.api.units.Seconds;
import org.relaylab.files.text.TypedNumber;

/** A plugin ran past the experiment's {@code timeLimit}. */
public final class TimeLimitException extends RuntimeException {

    TimeLimitException(Seconds limit) {
        super("ran past the time limit of " + TypedNumber.format(BigDecimal.valueOf(limit.value()))
                + " s. Make it faster, or raise timeLimit");
    }
}
