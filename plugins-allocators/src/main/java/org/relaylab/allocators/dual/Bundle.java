package org.relaylab.allocators.dual;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.TimeSharing;

/**
 * A proximal bundle method. Each point met gives a tangent plane; the next point is the lowest of their upper envelope,
 * plus a spring that holds it near the best so far. The constants were tuned for the fewest steps on drawn networks.
 */
final class Bundle {
    private static final double FIRST_STIFFNESS = 3;
    private static final double LEAST_STIFFNESS = 0.3;
    private static final double MOST_STIFFNESS = 5;
    private static final double STIFFNESS_STEP = 1.5;
    private static final double LOOSENING = 2;
    /** Paths can change their relay but not their source, so the dual is flatter in the source's worth. */
    private static final double SOURCE_SOFTNESS = 2;
    /** A worth moves in proportion to itself, but as if it were at least this share of the mean. */
    private static final double LEAST_SHARE = 0.2;
    /** A step keeps at least this share of each worth, so that prices stay above 0. */
    private static final double LEAST_KEPT = 0.4;
    /** The shares of its promise above which a step was good, and under which it was poor. */
    private static final double GOOD = 0.4;

    private static final double POOR = 0.2;

    private final int pools;
    private final List<DualPoint> planes = new ArrayList<>();
    /** The last step's multipliers, from which the next starts: one for each pool's floor, then one a plane. */
    private double[] weights;

    private double stiffness = FIRST_STIFFNESS;
    private double leastStiffness = LEAST_STIFFNESS;
    private double promised;
    private boolean lastWasGood = true;

    Bundle(DualPoint first) {
        pools = first.worth.length;
        planes.add(first);
        weights = new double[pools + 1];
        weights[pools] = 1;
    }

    /** Takes in where the last step led. The spring loosens if it kept its promise, and tightens if it did not. */
    void learn(DualPoint point, double gained) {
        if (planes.size() >= 4 * pools + 30) {
            dropOldestIdlePlane();
        }
        planes.add(point);
        weights = Arrays.copyOf(weights, pools + planes.size());
        weights[weights.length - 1] = 0;
        lastWasGood = gained > GOOD * promised;
        if (lastWasGood) {
            stiffness = Math.max(leastStiffness, stiffness / STIFFNESS_STEP);
        } else if (gained < POOR * promised) {
            stiffness = Math.min(MOST_STIFFNESS, stiffness * STIFFNESS_STEP);
        }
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

    /** Loosens the spring, for a dual that is so flat that the steps promise too little. */
    void loosen() {
        stiffness /= LOOSENING;
        leastStiffness = Math.min(leastStiffness, stiffness);
    }

    /** Returns the assignments behind the last step, each for the share of the time that is its plane's multiplier. */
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

    /** Estimates the nats left to gain: the last step's promise, doubled while the spring seems too stiff. */
    double left() {
        return lastWasGood ? 2 * promised : promised;
    }

    /**
     * Returns the worths to try next.
     *
     * @param cheap a worth in nats so small that going under it gains nothing that counts
     */
    double[] stepFrom(DualPoint centre, double cheap) {
        double[] least = new double[pools];
        double[] scale = new double[pools];
        double[][] slopes = new double[weights.length][];
        double[] slack = new double[weights.length];
        for (int pool = 0; pool < pools; pool++) {
            double worth = centre.worth[pool];
            double size = Math.max(worth, LEAST_SHARE * centre.totalWorth() / pools);
            scale[pool] = Math.sqrt((pool == 0 ? SOURCE_SOFTNESS : 1) * size / stiffness);
            least[pool] = Math.min(worth, Math.max(LEAST_KEPT * worth, cheap));
            slopes[pool] = new double[pools];
            slopes[pool][pool] = -scale[pool];
            slack[pool] = worth - least[pool];
        }
        for (int at = pools; at < weights.length; at++) {
            DualPoint plane = planes.get(at - pools);
            slopes[at] = plane.slope(scale);
            slack[at] = Math.max(0, centre.value() - plane.tangentAt(centre.worth));
        }
        ProximalStep programme = new ProximalStep(slopes, slack, pools, weights);
        double[] move = programme.solve();
        promised = -programme.level();
        double[] worth = new double[pools];
        for (int pool = 0; pool < pools; pool++) {
            double now = centre.worth[pool];
            worth[pool] = now == 0 ? 0 : Math.max(least[pool], now + move[pool] * scale[pool]);
        }
        return worth;
    }
}
