package org.relaylab.metrics;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;

/**
 * The rate's distance from the bound, as a share of the larger, with one bound for all allocators, whatever each proves
 * itself. A false bound gives a negative gap, by which the host finds it.
 */
final class Gap implements Metric {
    record Options(
            @Option(doc = "What proves the network's bound.", orElse = "dual")
            Bound bound) {}

    /** The share by which rounding may lift an optimal rate over a true bound. */
    private static final double ROUNDING = 1e-9;

    private record Bounded(Network network, Budget budget, Protocol protocol) {}

    private final Bound bound;
    private @Nullable Bounded last;
    private OptionalDouble lastBound = OptionalDouble.empty();

    Gap(Options options) {
        bound = options.bound();
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        OptionalDouble proved = boundOf(outcome.problem());
        double rate = outcome.rate();
        if (proved.isEmpty() || Math.max(proved.getAsDouble(), rate) == 0) {
            return OptionalDouble.empty();
        }
        double ceiling = proved.getAsDouble();
        double gap = rate <= ceiling ? 1 - rate / ceiling : ceiling / rate - 1;
        return OptionalDouble.of(gap < 0 && gap > -ROUNDING ? 0 : gap);
    }

    /** A trial's allocators meet the same problem in turn, and its bound costs about as much as solving it. */
    private OptionalDouble boundOf(Problem problem) {
        Bounded asked = new Bounded(problem.network(), problem.budget(), problem.protocol());
        if (!asked.equals(last)) {
            lastBound = bound.upperBound(problem);
            last = asked;
        }
        return lastBound;
    }

    @Override
    public Better better() {
        return Better.LOWER;
    }
}
