package org.relaylab.allocators.dual;

import org.relaylab.allocators.pricing.Paths;

/** The dual at one set of prices, with the assignment that attains it. Its arrays are never changed. */
public final class DualPoint {
    final double[] multipliers;
    final double[] usage;
    final double[] prices;
    final double[] columnPrices;
    private final Paths paths;
    private final double value;
    private final double rate;
    private final double multiplierSum;

    DualPoint(
            double[] multipliers, double[] usage, double[] prices, double[] columnPrices, Paths paths, double profit) {
        this.multipliers = multipliers;
        this.usage = usage;
        this.prices = prices;
        this.columnPrices = columnPrices;
        this.paths = paths;
        double sum = 0;
        double cost = 0;
        for (int pool = 0; pool < multipliers.length; pool++) {
            sum += multipliers[pool];
            cost += multipliers[pool] * usage[pool];
        }
        multiplierSum = sum;
        value = profit + sum;
        rate = profit + cost;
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

    public double multiplierSum() {
        return multiplierSum;
    }

    /** Returns the mean usage, weighted by the multipliers. */
    double meanUsage() {
        return 1 - (value - rate) / multiplierSum;
    }

    /** Returns the share of a pool's watts that the assignment asks for. */
    public double usage(int pool) {
        return usage[pool];
    }

    /** Returns a pool's price times its watts, in nats. */
    public double multiplier(int pool) {
        return multipliers[pool];
    }

    /** Returns the price of a second-slot subcarrier in the proof that the pairing is the best. */
    public double columnPrice(int j) {
        return columnPrices[j];
    }

    /** Returns the subgradient 1 − usage, for each multiplier in units of its scale. */
    double[] subgradient(double[] scale) {
        double[] subgradient = new double[scale.length];
        for (int pool = 0; pool < subgradient.length; pool++) {
            subgradient[pool] = (1 - usage[pool]) * scale[pool];
        }
        return subgradient;
    }

    /** Returns this point's cutting plane at other multipliers: rate + Σ μ·(1 − usage). It is nowhere above g. */
    double cuttingPlaneAt(double[] other) {
        double sum = rate;
        for (int pool = 0; pool < other.length; pool++) {
            sum += other[pool] * (1 - usage[pool]);
        }
        return sum;
    }
}
