package org.relaylab.figures.chart;

import org.relaylab.results.statistics.Estimate;

/**
 * A series before it is spread over panels: which allocator's results it reads, and what it takes from them.
 *
 * @param cell its value of the sweep key that is drawn as curves; empty if no key is
 */
record Source(Series series, int allocator, String cell, Reading reading) {
    /** A quantity of the results. */
    interface Reading {
        Estimate at(int point, int allocator);
    }

    Estimate at(int point) {
        return reading.at(point, allocator);
    }
}
