package org.relaylab.allocators.joint;

import org.relaylab.allocators.dual.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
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
 * The right side needs no logarithm, and agrees with the left to second order at x = 1. The estimate only ranks assignments:
 * no reported number rests on it.
 */
final class Shortfall {
    /** A price is raised by this factor to measure the elasticity: enough to see paths that switch off nearby. */
    private static final double RISE = 1.2;

    /** Assumed for the source, and for a pool that nothing draws on. Water-filling at high SNR has 1. */
    private static final double USUAL_ELASTICITY = 0.8;

    /** A path that switches off shows a large elasticity, which holds only near the present price. */
    private static final double MOST_ELASTICITY = 3;

    /** The usage at which a measured elasticity counts as much as the usual one. */
    private static final double PRIOR_USAGE = 0.05;

    /** A pool that is nearly free now gets dear when it is overdrawn: at least this share of the mean multiplier. */
    private static final double LEAST_SHARE = 0.2;

    private final DualPoint point;
    private final double leastMultiplier;
    private final double[] elasticity;

    Shortfall(PricedProblem problem, DualPoint point) {
        this.point = point;
        double[] prices = point.prices();
        leastMultiplier = LEAST_SHARE * point.multiplierSum() / prices.length;
        int source = problem.budget().sourcePool();
        double[] usageIfDearer = new double[prices.length];
        Paths paths = point.paths();
        for (int i = 0; i < problem.subcarriers(); i++) {
            int pool = problem.pool(paths.relay(i));
            if (pool != source) {
                Response response =
                        problem.respond(i, paths.pairing(i), paths.relay(i), prices[source], RISE * prices[pool]);
                usageIfDearer[pool] += response.relayPower() / problem.budget().watts(pool);
            }
        }
        elasticity = new double[prices.length];
        for (int pool = 0; pool < prices.length; pool++) {
            double usage = point.usage(pool);
            double measured = (usage - usageIfDearer[pool]) / (1 - 1 / RISE);
            elasticity[pool] = pool == source
                    ? USUAL_ELASTICITY
                    : Math.min(MOST_ELASTICITY, (measured + PRIOR_USAGE * USUAL_ELASTICITY) / (usage + PRIOR_USAGE));
        }
    }

    /** Returns the nats that one pool loses at a usage. */
    double of(int pool, double usage) {
        double excess = usage - 1;
        double denominator = elasticity[pool] * (2 * usage + 1) * (2.0 / 3);
        if (excess > 0) {
            double multiplier = Math.max(point.multiplier(pool), leastMultiplier * elasticity[pool]);
            return multiplier * excess * excess / denominator;
        }
        // Unused watts lose at most what the dual credits for them, μ·(1 − x), which is this with 1 − x as denominator.
        double unused = -excess;
        return point.multiplier(pool) * unused * unused / Math.max(denominator, unused);
    }

    /** Returns the estimated best rate of a point's own assignment, in nats. */
    double estimatedRate(DualPoint met) {
        double rate = met.value();
        for (int pool = 0; pool < elasticity.length; pool++) {
            rate -= of(pool, met.usage(pool));
        }
        return rate;
    }
}
