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

/** 1 − rate / bound, with one bound for all allocators, whatever each proves itself. */
final class Gap implements Metric {
    record Options(
            @Option(doc = "What proves the network's bound.", orElse = "dual")
            Bound bound) {}

    private record Bounded(Network network, Budget budget, Protocol protocol) {}

    private final Bound bound;
    private @Nullable Bounded last;
    private OptionalDouble lastBound = OptionalDouble.empty();

    Gap(Options options) {
        bound = options.bound();
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
        double ceiling = boundOf(outcome.problem()).orElse(0);
        return ceiling == 0 ? OptionalDouble.empty() : OptionalDouble.of(1 - outcome.rate() / ceiling);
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
