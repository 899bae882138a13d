package org.relaylab.allocators.dual;

import org.relaylab.allocators.pricing.Paths;

/** The dual at one set of prices, with the assignment that attains it. Its arrays are never changed. */
public final class DualPoint {
    final double[] worth;
    final double[] load;
    final double[] prices;
    final double[] columnPrices;
    private final Paths paths;
    private final double value;
    private final double rate;
    private final double totalWorth;

    DualPoint(double[] worth, double[] load, double[] prices, double[] columnPrices, Paths paths, double profit) {
        this.worth = worth;
        this.load = load;
        this.prices = prices;
        this.columnPrices = columnPrices;
        this.paths = paths;
        double offered = 0;
        double spent = 0;
        for (int pool = 0; pool < worth.length; pool++) {
            offered += worth[pool];
            spent += worth[pool] * load[pool];
        }
        totalWorth = offered;
        value = profit + offered;
        rate = profit + spent;
    }

    /** Returns the dual in nats: if all paths were priced, a rate that no feasible allocation passes. */
    public double value() {
        return value;
    }

    public Paths paths() {
        return paths;
    }

    /** Returns the pools' prices. */
    public double[] prices() {
        return prices;
    }

    public double totalWorth() {
        return totalWorth;
    }

    /** Returns the mean load, weighted by worth. */
    double meanLoad() {
        return 1 - (value - rate) / totalWorth;
    }

    public double load(int pool) {
        return load[pool];
    }

    public double worth(int pool) {
        return worth[pool];
    }

    /** Returns the price of a second-slot subcarrier in the proof that the pairing is the best. */
    public double columnPrice(int j) {
        return columnPrices[j];
    }

    /** Returns the dual's slope here, for each pool's worth in units of its scale. */
    double[] slope(double[] scale) {
        double[] slope = new double[scale.length];
        for (int pool = 0; pool < slope.length; pool++) {
            slope[pool] = (1 - load[pool]) * scale[pool];
        }
        return slope;
    }

    /** Returns this point's tangent plane, which is nowhere above the dual, at other worths. */
    double tangentAt(double[] other) {
        double sum = rate;
        for (int pool = 0; pool < other.length; pool++) {
            sum += other[pool] * (1 - load[pool]);
        }
        return sum;
    }
}
