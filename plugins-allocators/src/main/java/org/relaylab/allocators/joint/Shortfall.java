package org.relaylab.allocators.joint;

import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.Curvature;
import org.relaylab.allocators.pricing.DualConstraint.OnPower;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.BundleTuning;
import org.relaylab.allocators.tuning.LocalTuning;
import org.relaylab.api.Response;

/**
 * Estimates how far under the dual an assignment's best rate lies, because it does not use each pool exactly.
 *
 * <p>Suppose that a pool's demand falls with its price at the elasticity e. To bring a usage x to 1, its multiplier μ must
 * change, and the rate then falls short of the dual by about
 *
 * <pre>
 * μ·(x·ln x − x + 1) / e   ≈   μ·(x − 1)² / (e·(2x + 1)·2/3)
 * </pre>
 *
 * The right side needs no logarithm, and agrees with the left to second order at x = 1. Where multipliers are coupled, e/μ is the dual's {@link Curvature} in that
 * multiplier. A constraint on a rate has the plain parabola. The estimate only ranks assignments:
 * no reported number rests on it.
 */
final class Shortfall {
    private final double[] multipliers;
    private final Constraints constraints;
    private final boolean[] onPower;
    private final double[] elasticity;
    /** μ/e for a constraint that is overdrawn. It stays above 0 where μ is 0. */
    private final double[] overdrawn;

    Shortfall(DualPoint point) {
        PricedProblem problem = point.prices().problem();
        multipliers = point.multipliers();
        constraints = problem.constraints();
        onPower = new boolean[multipliers.length];
        for (OnPower constraint : constraints.onPower()) {
            onPower[constraint.index()] = true;
        }
        elasticity = new double[multipliers.length];
        overdrawn = new double[multipliers.length];
        if (problem.plan().isSeparable()) {
            measurePools(point);
        } else {
            useCurvature(point);
        }
    }

    private void measurePools(DualPoint point) {
        Prices prices = point.prices();
        PricedProblem problem = prices.problem();
        Transmissions paths = point.transmissions();
        int source = problem.budget().sourcePool();
        double[] usageIfDearer = new double[multipliers.length];
        for (int t = 0; t < paths.size(); t++) {
            int pool = problem.pool(paths.relay(t));
            if (pool != source) {
                double weight = prices.divisor(paths, t);
                Response response = problem.respond(
                        paths, t, prices.ofPool(source) / weight, LocalTuning.RISE * prices.ofPool(pool) / weight);
                usageIfDearer[pool] += response.relayPower() / problem.budget().watts(pool);
            }
        }
        for (int pool = 0; pool < multipliers.length; pool++) {
            double usage = point.usage()[pool];
            double measured = (usage - usageIfDearer[pool]) / (1 - 1 / LocalTuning.RISE);
            elasticity[pool] = pool == source
                    ? LocalTuning.USUAL_ELASTICITY
                    : Math.min(
                            LocalTuning.MOST_ELASTICITY,
                            (measured + LocalTuning.PRIOR_USAGE * LocalTuning.USUAL_ELASTICITY)
                                    / (usage + LocalTuning.PRIOR_USAGE));
            overdrawn[pool] = Math.max(
                    multipliers[pool] / elasticity[pool],
                    BundleTuning.LEAST_SHARE * point.multiplierSum() / multipliers.length);
        }
    }

    /** The point's own paths may have no curvature in a multiplier, so that of a typical single path is added. */
    private void useCurvature(DualPoint point) {
        PricedProblem problem = point.prices().problem();

        double[][] curvature = Curvature.at(point);
        // Steps have no curvature at all, although a path can change its level.
        double typicalPaths =
                problem.levels().isEmpty() ? LocalTuning.PRIOR_PATHS : problem.subcarriers() / (double) problem.users();
        for (int c = 0; c < multipliers.length; c++) {
            double unit = constraints.get(c).unit();
            double typical;
            if (constraints.get(c) instanceof OnRate constraint) {
                typical = typicalPaths / (point.prices().weight(constraint.user()) * unit * unit);
            } else {
                double size = Math.max(multipliers[c], point.spending() / constraints.onPower().length);
                typical = (problem.levels().isEmpty() ? LocalTuning.PRIOR_USAGE : 1)
                        * LocalTuning.USUAL_ELASTICITY
                        / size;
                // The curvature is that of this point's usage, and the estimate wants that of a usage of 1.
                curvature[c][c] /= Math.min(1, point.usage()[c] + LocalTuning.PRIOR_USAGE);
                typical /= Math.min(1, point.usage()[c] + LocalTuning.PRIOR_USAGE);
            }
            overdrawn[c] = unit == 0 ? 0 : 1 / (curvature[c][c] + typical);
            elasticity[c] = overdrawn[c] > 0 ? multipliers[c] / overdrawn[c] : LocalTuning.USUAL_ELASTICITY;
        }
    }

    /** Returns the nats that one constraint loses at a usage. */
    double of(int c, double usage) {
        double excess = usage - 1;
        double shape = onPower[c] ? (2 * Math.max(0, usage) + 1) * (2.0 / 3) : 2;
        if (excess >= 0) {
            return overdrawn[c] * excess * excess / shape;
        }
        // What is unused loses at most what the dual credits for it, μ·(1 − x), which is this with 1 − x as
        // denominator.
        double unused = -excess;
        return multipliers[c] * unused * unused / Math.max(elasticity[c] * shape, unused);
    }

    /** Returns the estimated dual value of a point's own assignment at its best powers, in nats. */
    double estimatedValue(DualPoint met) {
        double value = met.value();
        for (int c = 0; c < multipliers.length; c++) {
            value -= of(c, met.usage()[c]);
        }
        return value;
    }
}
