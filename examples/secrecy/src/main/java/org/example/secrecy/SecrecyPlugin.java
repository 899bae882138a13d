package org.example.secrecy;

import java.util.List;
import org.relaylab.api.*;

/** The secrecy rate: what a path carries to its user, less what it carries to an eavesdropper, and at least 0. */
public final class SecrecyPlugin implements Plugin {
    record Secrecy(
            @Option(doc = "Who eavesdrops.") String listener,
            @Option(doc = "How relays forward.") Protocol protocol) implements Protocol {
        @Override
        public void check(Setup setup) {
            if (!setup.listeners().contains(listener)) {
                throw new IllegalArgumentException("listener '" + listener + "' is not known. Add it to `listeners`");
            }
        }

        @Override
        public double snr(RelayPath path) {
            return protocol.snr(path);
        }

        @Override
        public double rate(RelayPath path) {
            Network eavesdropper = path.network().listener(listener);
            int i = path.firstSubcarrier();
            int j = path.secondSubcarrier();
            RelayPath overheard = RelayPath.of(eavesdropper, i, j, path.relay(), path.sourcePower(), path.relayPower());
            return Math.max(0, protocol.rate(path) - protocol.rate(overheard));
        }
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(Extension.of(Protocol.class, "secrecy", "The secrecy rate.", Secrecy.class, options -> options));
    }
}
