package org.relaylab.allocators.wrappers;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;

/** An allocator whose answers a wrapper reads before the host has checked them. */
public record WrappedAllocator(String wrapper, Allocator allocator) {
    Set<Feature> understandsWith(Feature added) {
        Set<Feature> features = EnumSet.of(added);
        features.addAll(allocator.understands());
        return features;
    }

    /** Returns an answer that can be scored on this problem, or throws a message that names the fault. */
    Allocation allocate(Problem problem) {
        Network network = problem.network();
        Allocation answer = allocator.allocate(problem);
        if (Objects.isNull(answer)) {
            throw fault("returned null. Return an Allocation");
        }
        if (answer.subcarriers() != network.subcarriers()) {
            throw fault("returned " + answer.subcarriers() + " paths for " + network.subcarriers()
                    + " subcarriers. Return one for each");
        }
        for (int i = 0; i < network.subcarriers(); i++) {
            requireBelow(network.relays(), answer.relay(i), "relay", i);
            requireBelow(network.users(), answer.highestUser(i), "user", i);
        }
        return answer;
    }

    /** Returns the answer to a problem with other gains. Its unset shares are best for those, or they would know the true ones. */
    public Allocation allocateOn(Problem problem, Network seen) {
        Problem believed = problem.with(seen);
        return allocate(believed).filled(believed);
    }

    private void requireBelow(int count, int chosen, String what, int subcarrier) {
        if (chosen >= count) {
            throw fault("chose " + what + " " + chosen + " for subcarrier " + subcarrier + ". Choose one from 0 to "
                    + (count - 1));
        }
    }

    private IllegalStateException fault(String what) {
        return new IllegalStateException("the allocator inside " + wrapper + " " + what);
    }
}
