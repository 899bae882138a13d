package org.relaylab.model.trial;

import org.relaylab.api.Link;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Metres;

/** A link as the radio plugins see it. */
public record RadioLink(Hop hop, Metres distance, int subcarriers, Hertz spacing) implements Link {}
