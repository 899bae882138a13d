package org.relaylab.search;

import java.util.Arrays;

/** The points that climbs start from. A rate need be neither concave nor increasing, so it may have several maxima. */
final class Starts {
    /** Each is a share, or a power as a multiple of its usual size. */
    private final double[][] scattered;

    private final int subcarriers;

    /** Scatters points evenly by an additive recurrence. Its steps are the powers of 1/φ, where φ^(size + 1) = φ + 1. */
    Starts(Coordinates coordinates, int subcarriers) {
        this.subcarriers = subcarriers;
        int size = coordinates.size();
        double phi = 2;
        for (int round = 0; round < 20; round++) {
            phi = StrictMath.pow(1 + phi, 1.0 / (size + 1));
        }
        scattered = new double[SearchTuning.SCATTERED * size * size][size];
        for (int d = 0; d < size; d++) {
            double step = StrictMath.pow(phi, -(d + 1));
            for (int n = 0; n < scattered.length; n++) {
                double q = (0.5 + (n + 1) * step) % 1;
                scattered[n][d] = coordinates.isShare(d) ? q : StrictMath.pow(SearchTuning.LEAST_SCATTERED, q * q);
            }
        }
    }

    /** Returns the better of half a nat's worth of each power, and an even part of each budget. */
    double[] usual(PathProfit profit) {
        double[] byPrice = new double[profit.usual.length];
        double[] byBudget = new double[byPrice.length];
        Arrays.setAll(byPrice, d -> profit.isShare(d) ? 0.5 : Math.min(profit.most[d], 0.5 / profit.price[d]));
        Arrays.setAll(byBudget, d -> profit.isShare(d) ? 0.5 : profit.most[d] / subcarriers);
        profit.moveInside(byPrice);
        profit.moveInside(byBudget);
        // A point that loses less only since it spends less would lead the climb to silence.
        return profit.at(byBudget) > Math.max(0, profit.at(byPrice)) ? byBudget : byPrice;
    }

    /** Returns the best of many points, spread over several decades: where power is nearly free, the best may spend next to none. */
    double[] scattered(PathProfit profit) {
        double[] best = new double[profit.usual.length];
        double[] point = new double[best.length];
        double most = Double.NEGATIVE_INFINITY;
        for (double[] factors : scattered) {
            for (int d = 0; d < point.length; d++) {
                point[d] = profit.inside(d, factors[d] * profit.usual[d] * (profit.isShare(d) ? 1 : 2));
            }
            double value = profit.at(point);
            if (value > most) {
                most = value;
                System.arraycopy(point, 0, best, 0, point.length);
            }
        }
        return best;
    }
}
