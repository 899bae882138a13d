package org.relaylab.figures.request;

import java.util.Optional;

/** What the user chose for one axis of a figure. */
public record AxisChoice(Optional<String> label, Optional<FigureRequest.Scale> scale, AxisLimits limits) {
    /** Leaves all to the defaults. */
    public static final AxisChoice NONE = new AxisChoice(Optional.empty(), Optional.empty(), AxisLimits.NONE);

    /** Returns whether the axis is logarithmic, if the user said so or denied it. */
    public Optional<Boolean> isLog() {
        return scale.map(FigureRequest.Scale.LOG::equals);
    }
}
