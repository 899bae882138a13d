package org.relaylab.figures.chart;

import java.util.List;

/**
 * The values of one series in one panel, in the order in which a line joins them.
 *
 * @param isOverlay whether they come from the user's file, and not from the trials
 */
public record Curve(Series series, List<Datum> data, boolean isOverlay) {
    /** Makes a curve of the study's own. */
    public Curve(Series series, List<Datum> data) {
        this(series, data, false);
    }
}
