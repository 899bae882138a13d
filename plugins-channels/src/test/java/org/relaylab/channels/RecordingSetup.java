package org.relaylab.channels;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.api.Budget;
import org.relaylab.api.Component;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Hertz;

/** A sweep point with a bandwidth of 1 MHz that keeps the warnings it is given. */
public record RecordingSetup(int relays, int subcarriers, List<String> warnings) implements Setup {
    public static List<String> warningsOf(Component component, int relays, int subcarriers) {
        RecordingSetup setup = new RecordingSetup(relays, subcarriers, new ArrayList<>());
        component.check(setup);
        return setup.warnings();
    }

    @Override
    public Hertz bandwidth() {
        return new Hertz(1e6);
    }

    @Override
    public Budget budget() {
        return Budget.total(1);
    }

    @Override
    public Protocol protocol() {
        return path -> 0;
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
