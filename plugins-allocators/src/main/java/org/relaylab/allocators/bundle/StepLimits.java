package org.relaylab.allocators.bundle;

import java.util.Arrays;
import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.Curvature;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PricedProblem;

/** How far each multiplier may sensibly move from one point, and how the dual bends there. */
final class StepLimits {
    /** Paths can change their relay but not their source, so the source's multiplier takes steps of its own size. */
    private static final double SOURCE_STEP_FACTOR = 2;

    /** A multiplier moves in proportion to itself, but as if it were at least this share of the mean. */
    private static final double LEAST_SHARE = 0.2;

    /** A step keeps at least this share of a multiplier that a price or a weight rests on, so that they stay above 0. */
    private static final double LEAST_KEPT = 0.4;

    /** The multipliers that may fall to 0 in one step make up at most this share of any price. */
    private static final double MOST_DROPPED = 0.5;

    /** A price on the number of paths is usually this share of what one path spends. */
    private static final double COUNT_SHARE = 0.05;

    final DualPoint point;
    /** The size of a usual change of each multiplier. */
    final double[] size;

    /** How far each multiplier must move to change its usage by about 1. For a price, that is its size. */
    final double[] reach;

    /** The share of each multiplier that a step must keep. */
    final double[] kept;

    /** No rows if it is not used. The multipliers of a separable problem are alike enough to do without. */
    final double[][] curvature;

    StepLimits(DualPoint point, BundleMethod.Tuning tuning, int[] settled) {
        boolean usesCurvature = tuning.usesCurvature();
        this.point = point;
        PricedProblem problem = point.prices().problem();
        Constraints constraints = problem.constraints();
        double[] multipliers = point.multipliers();
        size = new double[multipliers.length];
        reach = new double[multipliers.length];
        kept = new double[multipliers.length];
        double least = Math.max(LEAST_SHARE * point.spending() / constraints.onPower(), PricedProblem.LEAST_MULTIPLIER);
        for (int c = 0; c < constraints.onPower(); c++) {
            size[c] = Math.max(multipliers[c], least) * (c == problem.budget().sourcePool() ? SOURCE_STEP_FACTOR : 1);
            reach[c] = size[c];
        }
        for (int c = constraints.onPower(); c < constraints.size(); c++) {
            size[c] = Math.max(
                    point.prices().weight(constraints.user(c)) * constraints.unit(c), PricedProblem.LEAST_MULTIPLIER);
            // Doubling a user's weight adds about a nat to each of their paths, each of which spends about that weight.
            reach[c] = size[c] * size[c] / Math.max(point.spending() / problem.users(), least);
            if (tuning.equals(BundleMethod.Tuning.GIVEN_PATHS)) {
                // That count gives a user with a tiny weight more paths than there are, and steps too short for exact
                // powers.
                reach[c] = Math.max(reach[c], size[c] * constraints.unit(c) / problem.subcarriers());
            }
        }
        for (int c = constraints.size(); c < size.length; c++) {
            size[c] = Math.max(multipliers[c], COUNT_SHARE * Math.max(point.spending(), least) / problem.subcarriers());
            reach[c] = size[c];
        }
        Arrays.fill(kept, 0, constraints.size(), LEAST_KEPT);
        curvature = usesCurvature ? Curvature.at(point) : new double[0][];
        if (usesCurvature) {
            double[] shares = point.prices().largestShares();
            for (int c = 0; c < constraints.firstBalance(); c++) {
                int together = c < constraints.onPower() ? 1 + constraints.limits() : 1;
                kept[c] = shares[c] * together <= MOST_DROPPED ? 0 : LEAST_KEPT;
            }
            Arrays.stream(settled).forEach(this::eliminate);
        }
    }

    /** Takes a settled multiplier out of the curvature. Above 0 it follows the others, which leaves the Schur complement. */
    private void eliminate(int c) {
        double[] row = curvature[c].clone();
        boolean follows = point.multipliers()[c] > 0 && row[c] > 0;
        for (int a = 0; a < row.length; a++) {
            for (int b = 0; b < row.length; b++) {
                double rest = follows ? curvature[a][b] - row[a] * row[b] / row[c] : curvature[a][b];
                curvature[a][b] = a == c || b == c ? 0 : rest;
            }
        }
    }
}
