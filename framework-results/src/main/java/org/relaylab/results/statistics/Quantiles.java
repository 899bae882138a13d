package org.relaylab.results.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** The 97.5% quantiles, from which two-sided 95% intervals are made. */
final class Quantiles {
    static final double NORMAL = 1.959963984540054;

    private static final Map<Long, Double> STUDENT = new ConcurrentHashMap<>();

    private Quantiles() {}

    static double student(long freedom) {
        if (freedom > 100_000) {
            // The first terms of its expansion are exact to 1e-10 here, where the incomplete beta function is not.
            return NORMAL + (NORMAL * NORMAL * NORMAL + NORMAL) / (4.0 * freedom);
        }
        return STUDENT.computeIfAbsent(
                freedom,
                degrees -> new TDistribution(null, degrees.doubleValue(), 1e-14).inverseCumulativeProbability(0.975));
    }
}
