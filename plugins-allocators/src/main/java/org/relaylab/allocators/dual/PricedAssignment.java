package org.relaylab.allocators.dual;

import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.Paths;

/** The best assignment at one set of prices, with the dual there and the column prices that prove it the best. */
public final class PricedAssignment {
    private final DualPoint point;
    private final double[] columnPrices;

    PricedAssignment(DualPoint point, double[] columnPrices) {
        this.point = point;
        this.columnPrices = columnPrices;
    }

    public DualPoint point() {
        return point;
    }

    public Paths paths() {
        return point.transmissions().assignment();
    }

    /** Returns the price of a second-slot subcarrier. */
    public double columnPrice(int j) {
        return columnPrices[j];
    }
}
