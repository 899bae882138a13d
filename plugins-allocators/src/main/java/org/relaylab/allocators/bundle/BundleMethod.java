package org.relaylab.allocators.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.pricing.Curvature;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.tuning.BundleTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.StepRule;

/**
 * A proximal bundle method (Kiwiel, Mathematical Programming 46, 1990). Each point met gives a cutting plane of the dual.
 * The next multipliers minimise the planes' upper envelope, plus a proximal term around the best point so far. For a step d:
 *
 * <pre>
 * minimise   max over planes of plane(centre + d)  +  (u/2)·Σ d²/reach  +  dᵀ·H·d/2
 * </pre>
 *
 * u is the proximal weight. A price's reach is about its multiplier, so that steps are relative. H is the dual's
 * {@link Curvature}, where multipliers are coupled. For given paths, u soon falls, and the steps become Newton's.
 *
 * <p>The constants were tuned for the fewest steps on drawn networks. They affect the speed, and never the truth of a bound.
 */
public final class BundleMethod {
    private final StepRule tuning;
    private final int size;
    /** Added to each usage, so that the minimum's blend keeps the true constraints although it is not exact. */
    private final double[] margins;

    private final int[] settled;
    private final List<DualPoint> planes = new ArrayList<>();
    private DualPoint centre;

    /** Those of the centre that the last step started from. Many searches end before they step from a new one. */
    private @Nullable StepLimits limits;

    /** The last {@link ProximalStep}'s weights, for a warm start: one for each bound constraint, then one a plane. */
    private double[] weights;

    private double proximalWeight;
    private double leastProximalWeight;
    private double predictedDecrease;
    private boolean lastWasGood = true;

    public BundleMethod(DualPoint first, StepRule tuning, double[] margins) {
        this(first, tuning, margins, new int[0]);
    }

    /**
     * @param settled constraints that every point keeps, because the caller minimises over their multipliers itself. Steps
     *     leave those as they are.
     */
    public BundleMethod(DualPoint first, StepRule tuning, double[] margins, int[] settled) {
        this.tuning = tuning;
        this.settled = settled;
        this.margins = margins;
        size = margins.length;
        centre = first;
        planes.add(first);
        weights = new double[size + 1];
        weights[size] = 1;
        proximalWeight = tuning.first();
        leastProximalWeight = tuning.least();
    }

    /** Returns the lowest point met. */
    public DualPoint centre() {
        return centre;
    }

    /** Returns a point's value in the dual of the problem whose constraints are tightened by the margins. */
    public double value(DualPoint point) {
        return point.value() - marginCost(point.multipliers());
    }

    private double marginCost(double[] multipliers) {
        double sum = 0;
        for (int c = 0; c < size; c++) {
            sum += margins[c] * multipliers[c];
        }
        return sum;
    }

    /** Adds the cutting plane of the point that the last step led to, and moves the centre there if it is lower. */
    public void add(DualPoint point) {
        if (planes.size() >= BundleTuning.PLANES_PER_MULTIPLIER * size + BundleTuning.SPARE_PLANES) {
            dropOldestInactivePlane();
        }
        planes.add(point);
        weights = Arrays.copyOf(weights, size + planes.size());
        weights[weights.length - 1] = 0;

        // Newton's last steps still improve the usages when the decrease is already under the rounding.
        double rounding = BundleTuning.ROUNDING * (Math.abs(centre.profit()) + centre.multiplierSum());
        double decrease = value(centre) - value(point) + rounding;
        lastWasGood = decrease > BundleTuning.GOOD * predictedDecrease;
        if (lastWasGood) {
            proximalWeight = Math.max(leastProximalWeight, proximalWeight / tuning.factor());
        } else if (decrease < BundleTuning.POOR * predictedDecrease) {
            proximalWeight = Math.min(tuning.most(), proximalWeight * tuning.factor());
        }
        if (decrease > 0) {
            centre = point;
        }
    }

    private void dropOldestInactivePlane() {
        for (int at = size; at < weights.length; at++) {
            if (weights[at] == 0 && !planes.get(at - size).equals(centre)) {
                planes.remove(at - size);
                System.arraycopy(weights, at + 1, weights, at, weights.length - at - 1);
                return;
            }
        }
    }

    /** Lowers the proximal weight, for a dual that is so flat that short steps predict too small a decrease. */
    public void lengthenSteps() {
        proximalWeight = Math.max(BundleTuning.LEAST_WEIGHT, proximalWeight / BundleTuning.LENGTHENING);
        leastProximalWeight = Math.min(leastProximalWeight, proximalWeight);
    }

    /** Returns the points behind the last step, with their planes' weights. Near the minimum, it keeps the constraints. */
    public Blend blend() {
        List<DualPoint> points = new ArrayList<>();
        double[] shares = new double[planes.size()];
        for (int at = size; at < weights.length; at++) {
            if (weights[at] > 0) {
                shares[points.size()] = weights[at];
                points.add(planes.get(at - size));
            }
        }
        return new Blend(points, Arrays.copyOf(shares, points.size()));
    }

    /** Estimates the nats left to gain: the predicted decrease, doubled after a good step, which was likely too short. */
    public double remainingDecrease() {
        return lastWasGood ? 2 * predictedDecrease : predictedDecrease;
    }

    /**
     * Returns the multipliers to try next.
     *
     * @param negligible a multiplier in nats so small that going under it gains nothing that counts
     */
    public double[] step(double negligible) {
        if (limits == null || !limits.point.equals(centre)) {
            limits = new StepLimits(centre, tuning, settled);
        }
        double[] now = centre.multipliers();
        double[] diagonal = new double[size];
        double[] floor = new double[size];
        for (int c = 0; c < size; c++) {
            // A multiplier costs its size times its slope, which for a small least rate can be many decades above 1.
            floor[c] = Math.max(negligible / Math.max(1, 1 - centre.usage()[c]), Precision.LEAST_MULTIPLIER);
            // A slack constraint's multiplier stays near 0. A long step in it would only magnify the rounding.
            boolean slack = now[c] <= 2 * floor[c] && centre.usage()[c] < 1;
            diagonal[c] = Math.max(proximalWeight, slack ? tuning.first() : 0) / limits.reach[c] + limits.bending[c];
        }
        ProximalTerm term = new ProximalTerm(diagonal, limits.curvature(proximalWeight));

        double[] least = new double[size];
        double[][] slopes = new double[weights.length][];
        double[] slack = new double[weights.length];
        for (int c = 0; c < size; c++) {
            least[c] = Math.min(now[c], Math.max(limits.kept[c] * now[c], floor[c]));
            double[] slope = new double[size];
            slope[c] = -1;
            slopes[c] = term.slope(slope);
            slack[c] = now[c] - least[c];
        }
        for (int at = size; at < weights.length; at++) {
            DualPoint plane = planes.get(at - size);
            double[] usage = plane.usage();
            double[] slope = new double[size];
            for (int c = 0; c < size; c++) {
                slope[c] = 1 - usage[c] - margins[c];
            }
            double error = centre.value() - plane.cuttingPlaneAt(now);
            for (int c : settled) {
                error += now[c] * slope[c];
                slope[c] = 0;
            }
            slopes[at] = term.slope(slope);
            slack[at] = plane.equals(centre) ? 0 : Math.max(0, error);
        }
        ProximalStep programme = new ProximalStep(slopes, slack, size, !tuning.usesCurvature(), weights);
        double[] move = term.step(programme.solve().clone());

        double length = 1;
        for (int c = 0; c < size; c++) {
            length = move[c] > 0 ? Math.min(length, BundleTuning.MOST_GROWTH * limits.size[c] / move[c]) : length;
        }
        predictedDecrease = -length * programme.level();
        double[] multipliers = new double[size];
        for (int c = 0; c < size; c++) {
            double moved = now[c] + length * move[c];
            multipliers[c] = moved > least[c] ? moved : least[c];
        }
        return multipliers;
    }
}
