package org.example.relaycap;

import java.util.List;
import org.relaylab.api.Allocator;
import org.relaylab.api.Extension;
import org.relaylab.api.Plugin;

/** The class that the service file names: it lists what this JAR offers. */
public final class RelayCapPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(Extension.of(
                Allocator.class,
                "relay-cap",
                "Lets no relay forward more than so many subcarriers.",
                RelayCap.Options.class,
                RelayCap::new));
    }
}
