package org.relaylab.allocators.joint;

import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.Curvature;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.tuning.BundleTuning;
import org.relaylab.allocators.tuning.LocalTuning;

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
 * multiplier.
 *
 * <p>A user of weight w whose paths have the give F, and who lacks F·x nats, loses w·F·(eˣ − 1 − x) in the same way. So a
 * user with few paths counts for much more than one with many. The estimate only ranks assignments:
 * no reported number rests on it.
 */
final class Shortfall {
    private final double[] multipliers;
    private final Constraints constraints;
    private final int onPower;
    private final Prices prices;

    /** What a user without a path loses: all. */
    private final double noPath;

    /** The nats by which the objective lowers the rate that it wants for a user, when their weight grows e-fold. */
    private final double[] objectiveGive;

    private final double[] elasticity;
    /** μ/e for a constraint that is overdrawn. It stays above 0 where μ is 0. */
    private final double[] overdrawn;

    Shortfall(DualPoint point) {
        PricedProblem problem = point.prices().problem();
        multipliers = point.multipliers();
        constraints = problem.constraints();
        onPower = constraints.onPower().length;
        prices = point.prices();
        noPath = point.magnitude();
        objectiveGive = new double[multipliers.length];
        elasticity = new double[multipliers.length];
        overdrawn = new double[multipliers.length];
        if (problem.plan().isSeparable()) {
            measurePools(point);
        } else {
            useCurvature(point);
        }
    }

    private void measurePools(DualPoint point) {
        int source = prices.problem().budget().sourcePool();
        double[] falls = Curvature.ofRelayPools(point, LocalTuning.RISE);
        for (int pool = 0; pool < multipliers.length; pool++) {
            double usage = point.usage()[pool];

            elasticity[pool] = pool == source
                    ? LocalTuning.USUAL_ELASTICITY
                    : Math.min(
                            LocalTuning.MOST_ELASTICITY,
                            (falls[pool] + LocalTuning.PRIOR_USAGE * LocalTuning.USUAL_ELASTICITY)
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
        for (int c = 0; c < onPower; c++) {
            double size = Math.max(multipliers[c], point.spending() / onPower);
            // Steps have no curvature at all, although a path can change its level.
            double typical =
                    (problem.levels().isEmpty() ? LocalTuning.PRIOR_USAGE : 1) * LocalTuning.USUAL_ELASTICITY / size;
            // The curvature is that of this point's usage, and the estimate wants that of a usage of 1.
            double usage = Math.min(1, point.usage()[c] + LocalTuning.PRIOR_USAGE);
            overdrawn[c] = constraints.get(c).unit() == 0 ? 0 : usage / (curvature[c][c] + typical);
            elasticity[c] = overdrawn[c] > 0 ? multipliers[c] / overdrawn[c] : LocalTuning.USUAL_ELASTICITY;
        }
        double[][] ofObjective = Curvature.ofObjective(point);
        for (OnRate balance : constraints.balances()) {
            int c = balance.index();
            objectiveGive[c] = ofObjective[c][c] * prices.weight(balance.user()) * balance.unit() * balance.unit();
        }
    }

    /** Returns the nats that one constraint loses at a usage. */
    double of(int c, double usage, double give) {
        double excess = usage - 1;
        if (c >= onPower) {
            return ofRate((OnRate) constraints.get(c), excess, give);
        }
        double shape = (2 * Math.max(0, usage) + 1) * (2.0 / 3);
        if (excess >= 0) {
            return overdrawn[c] * excess * excess / shape;
        }
        // What is unused loses at most what the dual credits for it, μ·(1 − x), which is this with 1 − x as
        // denominator.
        double unused = -excess;
        return multipliers[c] * unused * unused / Math.max(elasticity[c] * shape, unused);
    }

    private double ofRate(OnRate constraint, double excess, double give) {
        double lacking = excess * constraint.unit();
        double weight = prices.weight(constraint.user());
        double all = give + Math.max(0, objectiveGive[constraint.index()] - Math.max(0, lacking));
        if (lacking <= 0) {
            return lacking == 0
                    ? 0
                    : Math.min(
                            -excess * multipliers[constraint.index()],
                            weight * lacking * lacking / (2 * all - lacking));
        }
        if (give < LocalTuning.GIVE_AT_TOP / 2) {
            return noPath;
        }
        double x = lacking / all;
        return Math.min(noPath, weight * lacking * x * (0.5 + x * (1.0 / 6 + x / 24)));
    }

    /** Returns the estimated dual value of a point's own assignment at its best powers, in nats. */
    double estimatedValue(DualPoint met) {
        double value = met.value();
        double give = prices.problem().subcarriers() / (double) prices.problem().users();
        for (int c = 0; c < multipliers.length; c++) {
            value -= of(c, met.usage()[c], give);
        }
        return value;
    }
}
