package org.relaylab.allocators.bundle;

import java.util.Arrays;
import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.Curvature;
import org.relaylab.allocators.pricing.DualConstraint.LeastRate;
import org.relaylab.allocators.pricing.DualConstraint.OnPower;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.tuning.BundleTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.StepRule;

/** How far each multiplier may sensibly move from one point, and how the dual bends there. */
final class StepLimits {
    final DualPoint point;
    /** The size of a usual change of each multiplier. */
    final double[] size;

    /** How far each multiplier must move to change its usage by about 1. For a price, that is its size. */
    final double[] reach;

    /** The share of each multiplier that a step must keep. */
    final double[] kept;

    /** What a separable problem adds to the proximal term's diagonal, in place of the curvature. */
    final double[] bending;

    /** No rows if it is not used. */
    private final double[][] curvature;

    /** How much more it bends in the logarithms of the weights, because paths change their user. */
    private final double switching;

    StepLimits(DualPoint point, StepRule tuning, int[] settled) {
        boolean usesCurvature = tuning.usesCurvature();
        this.point = point;
        PricedProblem problem = point.prices().problem();
        Constraints constraints = problem.constraints();
        double[] multipliers = point.multipliers();
        size = new double[multipliers.length];
        reach = new double[multipliers.length];
        kept = new double[multipliers.length];
        double least = Math.max(
                (usesCurvature ? BundleTuning.LEAST_SHARE : BundleTuning.LEAST_SHARE_IF_SEPARABLE)
                        * point.spending()
                        / constraints.onPower().length,
                Precision.LEAST_MULTIPLIER);
        for (OnPower constraint : constraints.onPower()) {
            int c = constraint.index();
            size[c] = Math.max(multipliers[c], least)
                    * (c == problem.budget().sourcePool() ? BundleTuning.SOURCE_STEP_FACTOR : 1);
            reach[c] = size[c];
        }
        for (OnRate constraint : constraints.onRates()) {
            int c = constraint.index();
            size[c] =
                    Math.max(point.prices().weight(constraint.user()) * constraint.unit(), Precision.LEAST_MULTIPLIER);
            // Doubling a user's weight adds about a nat to each of their paths, each of which spends about that weight.
            reach[c] = size[c] * size[c] / Math.max(point.spending() / problem.users(), least);
            if (tuning.equals(StepRule.GIVEN_PATHS)) {
                // That count gives a user with a tiny weight more paths than there are, and steps too short for exact
                // powers.
                reach[c] = Math.max(reach[c], size[c] * constraint.unit() / problem.subcarriers());
            }
        }
        // Where power is all but free, the spending alone would leave a count's multiplier no room to move.
        double spending = point.spending() + BundleTuning.LEAST_SPREAD * Math.abs(point.magnitude());
        for (int c = constraints.size(); c < size.length; c++) {
            size[c] = Math.max(
                    multipliers[c], BundleTuning.COUNT_SHARE * Math.max(spending, least) / problem.subcarriers());
            reach[c] = size[c];
        }
        Arrays.fill(kept, 0, constraints.size(), BundleTuning.LEAST_KEPT);
        switching = tuning.switching() == 0 ? 0 : tuning.switching() * switching(point);
        bending = usesCurvature ? new double[size.length] : bending(point);
        curvature = usesCurvature ? Curvature.at(point) : new double[0][];
        if (usesCurvature) {
            double[] shares = point.prices().largestShares();
            for (OnPower constraint : constraints.onPower()) {
                mayDrop(constraint.index(), shares[constraint.index()] * (1 + constraints.limits().length));
            }
            for (LeastRate leastRate : constraints.leastRates()) {
                mayDrop(leastRate.index(), shares[leastRate.index()]);
            }
            Arrays.stream(settled).forEach(this::eliminate);
        }
    }

    /**
     * Returns each relay's elasticity over its multiplier, which is the dual's curvature where that pool is just spent. It
     * keeps the steps of a small multiplier relative where demand follows the price, as under amplify-and-forward.
     */
    private static double[] bending(DualPoint point) {
        double[] bending = Curvature.ofRelayPools(point, BundleTuning.RISE);
        for (int c = 0; c < bending.length; c++) {
            double elasticity = bending[c] / Math.max(BundleTuning.LEAST_USAGE, point.usage()[c]);
            bending[c] = elasticity > 0 ? BundleTuning.BENDING * Math.min(1, elasticity) / point.multipliers()[c] : 0;
        }
        return bending;
    }

    /**
     * A weight that rises by the share d adds d·w·R to what a user's paths earn. The users' offers for a subcarrier differ by
     * about what a path spends, so that user wins about d·w·R/spending more paths, each of which adds to their rate.
     */
    private static double switching(DualPoint point) {
        int users = point.prices().problem().users();
        double earned = 0;
        for (int user = 0; user < users; user++) {
            earned += point.prices().weight(user) * point.userRate(user);
        }
        return earned == 0 ? 0 : earned * earned / (point.spending() + BundleTuning.LEAST_SPREAD * earned) / users;
    }

    /** Returns the curvature, with so many times that of switching. Weights that all rise alike switch no path. */
    double[][] curvature(double times) {
        if (switching == 0) {
            return curvature;
        }
        PricedProblem problem = point.prices().problem();
        double[][] sum = Arrays.stream(curvature).map(double[]::clone).toArray(double[][]::new);
        for (OnRate a : problem.constraints().onRates()) {
            for (OnRate b : problem.constraints().onRates()) {
                double share = (a.user() == b.user() ? 1 : 0) - 1.0 / problem.users();
                sum[a.index()][b.index()] += a.unit() == 0 || b.unit() == 0
                        ? 0
                        : times * switching * share / size[a.index()] / size[b.index()];
            }
        }
        return sum;
    }

    /** Lets a multiplier fall to 0, if it and those that may fall with it make up a small enough share of any price. */
    private void mayDrop(int c, double share) {
        kept[c] = share <= BundleTuning.MOST_DROPPED ? 0 : BundleTuning.LEAST_KEPT;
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
