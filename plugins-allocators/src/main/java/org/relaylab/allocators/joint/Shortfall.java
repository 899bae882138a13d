package org.relaylab.allocators.joint;

import org.relaylab.allocators.dual.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.api.Response;

/**
 * Estimates how far under the dual an assignment's best rate lies, because its loads are not 1. The less a pool's
 * demand gives way to its price, the more a wrong load costs.
 */
final class Shortfall {
    /** The rise of a price by which its demand's elasticity is measured. */
    private static final double RISE = 1.2;
    /** The elasticity of a pool that nothing draws on. */
    private static final double USUAL = 0.8;

    private static final double MOST = 3;
    /** The load at which a measured elasticity counts as much as the usual one. */
    private static final double PRIOR = 0.05;
    /** A pool that is nearly free now gets dear when it is overdrawn: at least this share of the mean worth. */
    private static final double LEAST_SHARE = 0.2;

    private final DualPoint point;
    private final double leastWorth;
    private final double[] elasticity;

    Shortfall(PricedProblem problem, DualPoint point) {
        this.point = point;
        double[] prices = point.prices();
        leastWorth = LEAST_SHARE * point.totalWorth() / prices.length;
        int source = problem.budget().sourcePool();
        double[] dearer = new double[prices.length];
        Paths paths = point.paths();
        for (int i = 0; i < problem.subcarriers(); i++) {
            int pool = problem.pool(paths.relay(i));
            if (pool != source) {
                Response response =
                        problem.respond(i, paths.pairing(i), paths.relay(i), prices[source], RISE * prices[pool]);
                dearer[pool] += response.relayPower() / problem.budget().watts(pool);
            }
        }
        elasticity = new double[prices.length];
        for (int pool = 0; pool < prices.length; pool++) {
            double load = point.load(pool);
            double measured = (load - dearer[pool]) / (1 - 1 / RISE);
            elasticity[pool] = pool == source ? USUAL : Math.min(MOST, (measured + PRIOR * USUAL) / (load + PRIOR));
        }
    }

    /** Returns the nats that one pool loses at a load: close to worth·(load·ln load − load + 1) / elasticity. */
    double of(int pool, double load) {
        double excess = load - 1;
        double give = elasticity[pool] * (2 * load + 1) * (2.0 / 3);
        // Idle watts lose no more than their worth.
        return excess > 0
                ? Math.max(point.worth(pool), leastWorth * elasticity[pool]) * excess * excess / give
                : point.worth(pool) * excess * excess / Math.max(give, -excess);
    }

    /** Returns the estimated best rate of a point's own assignment, in nats. */
    double estimatedRate(DualPoint met) {
        double rate = met.value();
        for (int pool = 0; pool < elasticity.length; pool++) {
            rate -= of(pool, met.load(pool));
        }
        return rate;
    }
}
