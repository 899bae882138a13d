package org.relaylab.states;

import java.util.Arrays;

/**
 * Poisson numbers by inversion. Each takes one uniform number, so a higher mean never gives fewer, and the points of a
 * sweep over the load meet alike arrivals.
 */
final class Poisson {
    private final int least;
    private final double[] cumulative;

    Poisson(double mean) {
        int mode = (int) mean;
        // The counts beyond have less probability than a uniform double can tell from 0.
        int reach = (int) (10 * Math.sqrt(mean)) + 20;
        least = Math.max(0, mode - reach);
        double[] weights = new double[mode + reach - least + 1];
        weights[mode - least] = 1;
        for (int count = mode + 1; count <= mode + reach; count++) {
            weights[count - least] = weights[count - least - 1] * mean / count;
        }
        for (int count = mode; count > least; count--) {
            weights[count - least - 1] = weights[count - least] * count / mean;
        }
        for (int i = 1; i < weights.length; i++) {
            weights[i] += weights[i - 1];
        }
        cumulative = Arrays.stream(weights)
                .map(sum -> sum / weights[weights.length - 1])
                .toArray();
    }

    /** Returns the count at a quantile from 0 to under 1. */
    int at(double uniform) {
        int found = Arrays.binarySearch(cumulative, uniform);
        return least + (found >= 0 ? found + 1 : -found - 1);
    }
}
