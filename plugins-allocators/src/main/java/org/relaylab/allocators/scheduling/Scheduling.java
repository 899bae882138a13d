package org.relaylab.allocators.scheduling;

import java.util.Arrays;
import org.relaylab.allocators.pricing.LinearObjective;
import org.relaylab.allocators.wrappers.InnerSetup;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;
import org.relaylab.api.Weights;

/** What the allocators of this package share. */
final class Scheduling {
    private static final String NO_FRAMES = "it works only in episodes. Add `frames: {count: 1000}` to the experiment";

    private Scheduling() {}

    static Frames frames(Setup setup) {
        return setup.frames().orElseThrow(() -> new IllegalArgumentException(NO_FRAMES));
    }

    static Frame frame(Problem problem) {
        return problem.frame().orElseThrow(() -> new IllegalArgumentException(NO_FRAMES));
    }

    static void requireWeights(Allocator allocator) {
        if (!allocator.understands().contains(Feature.OBJECTIVE)) {
            throw new IllegalArgumentException("its allocator ignores the users' weights, so nothing would be"
                    + " scheduled. Use one that aims at the objective, such as joint, or composed with `power: optimal`."
                    + " If yours does, its understands() must list Feature.OBJECTIVE");
        }
    }

    /** Returns the set-up of a scheduler's allocator, which meets weights in place of the experiment's objective. */
    static Setup weighted(Setup setup) {
        double[] ones = new double[setup.users()];
        Arrays.fill(ones, 1);
        return InnerSetup.with(setup, objective(ones, 0));
    }

    /** Returns Σ w·R − μ·W, scaled so that the largest w is 1. Some w must be above 0. */
    static Objective objective(double[] weights, double powerPrice) {
        double largest = Arrays.stream(weights).max().orElseThrow();
        double[] scaled = Arrays.stream(weights).map(weight -> weight / largest).toArray();
        return new LinearObjective(Weights.of(scaled, powerPrice / largest));
    }
}
