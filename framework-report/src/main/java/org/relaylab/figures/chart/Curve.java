package org.relaylab.figures.chart;

import java.util.List;

/** The values of one series in one panel, in the order in which a line joins them. */
public record Curve(Series series, List<Datum> data) {}
