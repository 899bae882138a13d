package org.relaylab.allocators.wrappers;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.relaylab.allocators.power.SlotScaling;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Lets an allocator solve the problem without its limits, and then turns each slot down until they hold. */
public final class Scaled implements Allocator {
    public record Options(
            @Option(doc = "The allocator that solves the problem without its limits.", orElse = "joint")
            Allocator allocator) {}

    private final WrappedAllocator wrapped;

    public Scaled(Options options) {
        wrapped = new WrappedAllocator("scaled", options.allocator());
    }

    @Override
    public Set<Feature> understands() {
        return wrapped.understandsWith(Feature.LIMITS);
    }

    @Override
    public Setup innerSetup(Setup setup) {
        return new InnerSetup(setup, Feature.LIMITS, setup.objective());
    }

    @Override
    public Allocation allocate(Problem problem) {
        Problem unlimited = problem.withLimits(List.of());
        Allocation answer = wrapped.allocate(unlimited);
        Allocation scaled = SlotScaling.within(problem.limits(), answer);
        // Limits only take allocations away, so what bounds the problem without them bounds this one too.
        OptionalDouble bound = answer.bound(unlimited);
        if (bound.isPresent()) {
            scaled = scaled.withBound(problem, bound.getAsDouble());
        }
        if (answer.provesInfeasible(unlimited)) {
            return scaled.withProofOfInfeasibility(problem);
        }
        OptionalDouble valueBound = answer.valueBound(unlimited);
        return valueBound.isPresent() ? scaled.withValueBound(problem, valueBound.getAsDouble()) : scaled;
    }
}
