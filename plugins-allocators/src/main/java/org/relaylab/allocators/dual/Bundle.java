package org.relaylab.allocators.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.pricing.PricedProblem;

/** The tangent planes that the price search has gathered. */
final class Bundle {
    /** A step keeps at least this share of each worth, so that prices stay above 0. */
    private static final double LEAST_KEPT = 0.1;

    private final int pools;
    private final List<DualPoint> planes = new ArrayList<>();
    /** The last step's multipliers, from which the next starts: one for each pool's floor, then one a plane. */
    private double[] weights;

    Bundle(int pools) {
        this.pools = pools;
        weights = new double[pools];
    }

    void add(DualPoint point) {
        if (planes.size() >= 4 * pools + 30) {
            dropOldestIdlePlane();
        }
        planes.add(point);
        weights = Arrays.copyOf(weights, pools + planes.size());
        weights[weights.length - 1] = planes.size() == 1 ? 1 : 0;
    }

    private void dropOldestIdlePlane() {
        for (int at = pools; at < weights.length; at++) {
            if (weights[at] == 0) {
                planes.remove(at - pools);
                System.arraycopy(weights, at + 1, weights, at, weights.length - at - 1);
                return;
            }
        }
    }

    double envelopeAt(double[] worth) {
        double highest = Double.NEGATIVE_INFINITY;
        for (DualPoint plane : planes) {
            highest = Math.max(highest, plane.tangentAt(worth));
        }
        return highest;
    }

    /** Returns the worths that minimise the envelope plus Σ (worth − the centre's)² / (2·give). */
    double[] lowestNear(DualPoint centre, double[] give) {
        double[] scale = new double[pools];
        double[][] slopes = new double[weights.length][pools];
        double[] slack = new double[weights.length];
        for (int pool = 0; pool < pools; pool++) {
            scale[pool] = Math.sqrt(give[pool]);
            slopes[pool][pool] = -scale[pool];
            slack[pool] = (1 - LEAST_KEPT) * centre.worth[pool];
        }
        for (int at = pools; at < weights.length; at++) {
            DualPoint plane = planes.get(at - pools);
            for (int pool = 0; pool < pools; pool++) {
                slopes[at][pool] = (1 - plane.load[pool]) * scale[pool];
            }
            slack[at] = Math.max(0, centre.value() - plane.tangentAt(centre.worth));
        }
        double[] step = new ProximalStep(slopes, slack, pools, weights).solve();
        double[] worth = new double[pools];
        for (int pool = 0; pool < pools; pool++) {
            double now = centre.worth[pool];
            double least = Math.max(LEAST_KEPT * now, PricedProblem.LEAST_WORTH);
            worth[pool] = now == 0 ? 0 : Math.max(least, now + step[pool] * scale[pool]);
        }
        return worth;
    }
}
