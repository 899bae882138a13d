package org.relaylab.results.summary;

import org.relaylab.results.statistics.Estimate;

/**
 * The unit in which a reader gets a mean. An energy efficiency has seven digits or more in bit/J, so it is shown in
 * Mbit/J. The CSV files keep every metric's own unit.
 *
 * @param size how many of the metric's own units it is
 */
public record TableUnit(String name, double size) {
    /** Returns the unit for values of this one. */
    public static TableUnit of(String unit) {
        return unit.equals("bit/J") ? new TableUnit("Mbit/J", 1e6) : new TableUnit(unit, 1);
    }

    /** Returns an estimate in this unit. */
    public Estimate convert(Estimate estimate) {
        return estimate.times(1 / size);
    }
}
