package org.relaylab.channels.pathloss;

import org.relaylab.api.Draws;
import org.relaylab.api.units.Decibels;

/** Log-normal shadowing, with a median of 0 dB. */
record Shadowing(Decibels deviation) {
    static final String DOC = "The standard deviation of log-normal shadowing, drawn for each link on its own.";

    Shadowing {
        if (deviation.value() < 0 || deviation.value() > 100) {
            throw new IllegalArgumentException("shadowing is " + deviation.value()
                    + " dB, but is a standard deviation from 0 to 100 dB. Write one such as 8 dB");
        }
    }

    /** Returns a factor on the link's gain. */
    double draw(Draws draws) {
        return deviation.value() == 0 ? 1 : StrictMath.pow(10, deviation.value() * draws.gaussian() / 10);
    }
}
