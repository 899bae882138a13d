package org.relaylab.api;

import java.util.Optional;

/**
 * An objective as a function of the users' rates R, in bit/s/Hz, and of the total power W, in watts: what {@code joint},
 * optimal powers and the dual bound need of it.
 *
 * <p>For given {@link Weights}, the solvers maximise Σ w·R − μ·W, and prove how large it can be. The objective says which
 * weights to use, and what that proof means for its own value. It must not change the arrays that it is given.
 */
public interface PricedObjective {
    /** Returns the value at these rates and this power. It must agree with {@link Objective#value}. */
    double value(double[] rates, double power);

    /**
     * Returns the weights whose sum Σ w·R − μ·W is the objective's tangent here: its gradient, turned so that higher is
     * better, at any scale. The solvers ask again at the best allocation that they found, until the weights stay the
     * same. For a ratio, that is Dinkelbach's method. Expect rates and a power of 0.
     */
    Weights weights(double[] rates, double power);

    /**
     * Returns the best value that any rates and power with Σ w·R − μ·W ≤ {@code most} can have. Bounds are proved from
     * this. It may be infinite, where these weights prove nothing.
     *
     * @param weights those that {@link #weights} gave or, for an objective with {@link #bestRates}, any with w above 0
     */
    double bound(Weights weights, double most);

    /**
     * Returns whether the value is Σ w·R with the same weights everywhere, whatever the power. The solvers then ask for
     * the weights once, and take a faster way. By default it is not.
     */
    default boolean isWeightedSum() {
        return false;
    }

    /**
     * For an objective that balances the users, returns the rates with the best value among those with Σ w·R = 1. The
     * solvers then search for the users' weights themselves. Such an objective must not
     * depend on the power, and must double when all rates do. By default there are none.
     *
     * @param weights [U], each above 0
     */
    default Optional<double[]> bestRates(double[] weights) {
        return Optional.empty();
    }
}
