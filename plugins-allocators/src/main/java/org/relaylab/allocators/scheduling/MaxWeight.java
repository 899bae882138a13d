package org.relaylab.allocators.scheduling;

import java.util.Arrays;
import java.util.Set;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Feature;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Maximises Σ backlog·R − powerPrice·W in each frame: the max-weight rule or, with a price, drift plus penalty. */
public final class MaxWeight implements Allocator {
    private static final String BACKLOG = "backlog";

    public record Options(
            @Option(doc = "The allocator that is given the backlogs as weights.", orElse = "joint")
            Allocator allocator,

            @Option(
                    doc = "What a watt costs, in bits × bit/s/Hz. A higher price saves power, and adds delay.",
                    orElse = "0")
            double powerPrice) {
        public Options {
            if (powerPrice < 0) {
                throw new IllegalArgumentException("powerPrice is " + powerPrice + ". Give 0 or more");
            }
        }
    }

    private final Allocator allocator;
    private final double powerPrice;

    public MaxWeight(Options options) {
        allocator = options.allocator();
        powerPrice = options.powerPrice();
    }

    @Override
    public void check(Setup setup) {
        if (!Scheduling.frames(setup).hasState(BACKLOG)) {
            throw new IllegalArgumentException("it weighs each user by their backlog, but there are no queues."
                    + " Add `state: [{type: queues, load: 0.5 bit/s/Hz}]`");
        }
        Scheduling.requireWeights(allocator);
    }

    @Override
    public Setup innerSetup(Setup setup) {
        return Scheduling.weighted(setup);
    }

    @Override
    public Set<Feature> understands() {
        return allocator.understands();
    }

    @Override
    public Allocation allocate(Problem problem) {
        double[] weights = Scheduling.frame(problem).state(BACKLOG);
        boolean isIdle = Arrays.stream(weights).allMatch(backlog -> backlog == 0);
        if (isIdle) {
            Arrays.fill(weights, 1);
        }
        Allocation silence = silence(problem);
        boolean isSilent = isIdle && problem.isMet(silence);
        // It is asked in a silent frame too, because an allocator with memory must see every frame.
        Allocation answer = allocator.allocate(problem.with(Scheduling.objective(weights, isSilent ? 0 : powerPrice)));
        return isSilent ? silence : answer;
    }

    /** A further power that is left unset would take its whole budget. */
    private static Allocation silence(Problem problem) {
        int subcarriers = problem.network().subcarriers();
        Allocation silence = Transmissions.silence(subcarriers);
        for (ArrayColumn variable : problem.protocol().variables()) {
            silence = silence.with(variable, new double[subcarriers]);
        }
        return silence;
    }
}
