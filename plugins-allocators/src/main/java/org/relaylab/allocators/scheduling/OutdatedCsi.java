package org.relaylab.allocators.scheduling;

import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.relaylab.allocators.wrappers.WrappedAllocator;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Frame;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/**
 * Lets an allocator see the gains of some frames ago. The budgets, the limits and the states stay those of the present
 * frame, and the host scores the answer on the present gains.
 */
public final class OutdatedCsi implements Allocator {
    public record Options(
            @Option(doc = "The allocator that sees the old gains.", orElse = "joint")
            Allocator allocator,

            @Option(doc = "How many frames old the gains are, from 0 to the warm-up.", orElse = "1")
            int delay) {
        public Options {
            if (delay < 0) {
                throw new IllegalArgumentException("the delay is " + delay + " frames. Give 0 or more");
            }
        }
    }

    private final Allocator allocator;
    private final int delay;

    public OutdatedCsi(Options options) {
        allocator = options.allocator();
        delay = options.delay();
    }

    @Override
    public void check(Setup setup) {
        int warmUp = Scheduling.frames(setup).warmUp();
        if (delay > warmUp) {
            throw new IllegalArgumentException("the delay is " + delay + ", but frames.warmUp is " + warmUp
                    + ", so the first measured frame has no gains that old. Set frames.warmUp to " + delay
                    + " or more");
        }
    }

    @Override
    public Set<Feature> understands() {
        return allocator.understands();
    }

    /** The first frames of the warm-up have nothing older than frame 0, and see that. */
    @Override
    public Allocation allocate(Problem problem) {
        Frame frame = Scheduling.frame(problem);
        NavigableMap<Integer, Network> seen = frame.memory(this, TreeMap::new);
        int then = Math.max(0, frame.number() - delay);
        seen.put(frame.number(), problem.network());
        seen.headMap(then).clear();
        Network old = seen.get(then);
        if (old == null) {
            throw new IllegalStateException("outdated-csi was not asked in frame " + then
                    + ", so it lacks those gains. Put it around the allocator that skips frames, not inside it");
        }
        return new WrappedAllocator("outdated-csi", allocator).allocateOn(problem, old);
    }
}
