package org.relaylab.channels.pathloss;

import java.util.List;
import org.relaylab.api.Extension;
import org.relaylab.api.PathLoss;
import org.relaylab.api.Plugin;

/** Offers the path-loss models. */
public final class PathLossPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(
                        PathLoss.class,
                        "power-law",
                        "Power falls with a power of the distance.",
                        PowerLaw.Options.class,
                        PowerLaw::new),
                Extension.of(
                        PathLoss.class,
                        "erceg",
                        "The suburban model of IEEE 802.16, which goes with the SUI channels.",
                        Erceg.Options.class,
                        Erceg::new),
                Extension.of(
                        PathLoss.class,
                        "fixed",
                        "One path gain for each hop, whatever the distance.",
                        FixedGains.Options.class,
                        FixedGains::new));
    }
}
