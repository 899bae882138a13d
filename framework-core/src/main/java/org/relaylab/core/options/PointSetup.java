package org.relaylab.core.options;

import java.util.function.Consumer;
import org.relaylab.api.Budget;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Hertz;

/** The set-up that a plugin is asked about. Its warnings point to where that plugin was written. */
public record PointSetup(
        int relays, int subcarriers, Hertz bandwidth, Budget budget, Protocol protocol, Consumer<String> warnings)
        implements Setup {
    /** Returns this set-up for one plugin. */
    Setup of(Spec spec) {
        return new PointSetup(
                relays,
                subcarriers,
                bandwidth,
                budget,
                protocol,
                message -> warnings.accept(
                        spec.at() + ": " + spec.offer().kind().word() + " '" + spec.name() + "': " + message));
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }
}
