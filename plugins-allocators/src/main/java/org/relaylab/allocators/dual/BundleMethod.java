package org.relaylab.allocators.dual;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.TimeSharing;

/**
 * A proximal bundle method (Kiwiel, Mathematical Programming 46, 1990). Each point met gives a cutting plane of the dual.
 * The next multipliers minimise the planes' upper envelope, plus a proximal term around the best point c so far:
 *
 * <pre>
 * minimise over μ ≥ least:   max over planes of plane(μ)  +  (u/2)·Σ_pools (μ − c)² / size
 * </pre>
 *
 * u is the proximal weight, and a pool's size is about its c, so that steps are relative. The constants were tuned for
 * the fewest steps on drawn networks. They affect the speed, and never the truth of a bound.
 */
final class BundleMethod {
    /** With this weight, a pool that is overdrawn by 30% has its multiplier raised by 10% in the first step. */
    private static final double FIRST_PROXIMAL_WEIGHT = 3;

    /** The weight stays in this range, so that a few good or poor steps cannot make the next ones wild or tiny. */
    private static final double LEAST_PROXIMAL_WEIGHT = 0.3;

    private static final double MOST_PROXIMAL_WEIGHT = 5;

    /** The factor by which the weight falls after a good step, and rises after a poor one. */
    private static final double WEIGHT_FACTOR = 1.5;

    /** The factor by which the weight falls when the search could not prove that it is done. */
    private static final double LENGTHENING = 2;

    /** Paths can change their relay but not their source, so the source's multiplier takes steps of its own size. */
    private static final double SOURCE_STEP_FACTOR = 2;

    /** A multiplier moves in proportion to itself, but as if it were at least this share of the mean. */
    private static final double LEAST_SHARE = 0.2;

    /** A step keeps at least this share of each multiplier, so that prices stay above 0. */
    private static final double LEAST_KEPT = 0.4;

    /** A step is good if it achieves more than this share of its predicted decrease. */
    private static final double GOOD = 0.4;

    /** A step is poor if it achieves less than this share. */
    private static final double POOR = 0.2;

    /** About one plane a pool is active at the minimum. Several times as many are kept, since old ones return. */
    private static final int PLANES_PER_POOL = 4;

    private static final int SPARE_PLANES = 30;

    private final int pools;
    private final List<DualPoint> planes = new ArrayList<>();
    /** The last {@link ProximalStep}'s weights, for a warm start: one for each bound constraint, then one a plane. */
    private double[] weights;

    private double proximalWeight = FIRST_PROXIMAL_WEIGHT;
    private double leastProximalWeight = LEAST_PROXIMAL_WEIGHT;
    private double predictedDecrease;
    private boolean lastWasGood = true;

    BundleMethod(DualPoint first) {
        pools = first.multipliers.length;
        planes.add(first);
        weights = new double[pools + 1];
        weights[pools] = 1;
    }

    /**
     * Adds the cutting plane of the point that the last step led to, and adapts the proximal weight to its decrease.
     */
    void add(DualPoint point, double decrease) {
        if (planes.size() >= PLANES_PER_POOL * pools + SPARE_PLANES) {
            dropOldestInactivePlane();
        }
        planes.add(point);
        weights = Arrays.copyOf(weights, pools + planes.size());
        weights[weights.length - 1] = 0;
        lastWasGood = decrease > GOOD * predictedDecrease;
        if (lastWasGood) {
            proximalWeight = Math.max(leastProximalWeight, proximalWeight / WEIGHT_FACTOR);
        } else if (decrease < POOR * predictedDecrease) {
            proximalWeight = Math.min(MOST_PROXIMAL_WEIGHT, proximalWeight * WEIGHT_FACTOR);
        }
    }

    private void dropOldestInactivePlane() {
        for (int at = pools; at < weights.length; at++) {
            if (weights[at] == 0) {
                planes.remove(at - pools);
                System.arraycopy(weights, at + 1, weights, at, weights.length - at - 1);
                return;
            }
        }
    }

    /** Lowers the proximal weight, for a dual that is so flat that short steps predict too small a decrease. */
    void lengthenSteps() {
        proximalWeight /= LENGTHENING;
        leastProximalWeight = Math.min(leastProximalWeight, proximalWeight);
    }

    /** Returns the assignments behind the last step, each for the share of the time that is its plane's weight. */
    TimeSharing timeSharing() {
        TimeSharing shared = null;
        for (int at = pools; at < weights.length; at++) {
            if (weights[at] > 0) {
                Paths paths = planes.get(at - pools).paths();
                if (shared == null) {
                    shared = new TimeSharing(paths, weights[at]);
                } else {
                    shared.add(paths, weights[at]);
                }
            }
        }
        return requireNonNull(shared);
    }

    /**
     * Estimates the nats left to gain: the predicted decrease, doubled after a good step, which was likely too short.
     */
    double remainingDecrease() {
        return lastWasGood ? 2 * predictedDecrease : predictedDecrease;
    }

    /**
     * Returns the multipliers to try next. With y = (μ − c)/scale, the proximal term is |y|²/2.
     *
     * @param negligible a multiplier in nats so small that going under it gains nothing that counts
     */
    double[] stepFrom(DualPoint centre, double negligible) {
        double[] least = new double[pools];
        double[] scale = new double[pools];
        double[][] slopes = new double[weights.length][];
        double[] slack = new double[weights.length];
        for (int pool = 0; pool < pools; pool++) {
            double now = centre.multipliers[pool];
            double size = Math.max(now, LEAST_SHARE * centre.multiplierSum() / pools);
            scale[pool] = Math.sqrt((pool == 0 ? SOURCE_STEP_FACTOR : 1) * size / proximalWeight);
            least[pool] = Math.min(now, Math.max(LEAST_KEPT * now, negligible));
            slopes[pool] = new double[pools];
            slopes[pool][pool] = -scale[pool];
            slack[pool] = now - least[pool];
        }
        for (int at = pools; at < weights.length; at++) {
            DualPoint plane = planes.get(at - pools);
            slopes[at] = plane.subgradient(scale);
            slack[at] = Math.max(0, centre.value() - plane.cuttingPlaneAt(centre.multipliers));
        }
        ProximalStep programme = new ProximalStep(slopes, slack, pools, weights);
        double[] move = programme.solve();
        predictedDecrease = -programme.level();
        double[] multipliers = new double[pools];
        for (int pool = 0; pool < pools; pool++) {
            double now = centre.multipliers[pool];
            multipliers[pool] = now == 0 ? 0 : Math.max(least[pool], now + move[pool] * scale[pool]);
        }
        return multipliers;
    }
}
