package org.relaylab.allocators.scheduling;

import java.util.Arrays;
import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Feature;
import org.relaylab.api.Frame;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/** Maximises Σ R/R̄ in each frame, where R̄ is a user's rate averaged over an exponential window. */
public final class PfScheduler implements Allocator {
    /** In bit/s/Hz. Each average starts here and never falls below it, so that every weight is finite. */
    private static final double LEAST_AVERAGE = 1e-12;

    public record Options(
            @Option(
                    doc = "The allocator that is given 1 over each user's average rate as the weight.",
                    orElse = "joint")
            Allocator allocator,

            @Option(doc = "The frames over which a user's rate is averaged, 1 or more.", orElse = "100")
            double window) {
        public Options {
            if (!(window >= 1)) {
                throw new IllegalArgumentException("the window is " + window + " frames. Give 1 or more");
            }
        }
    }

    private static final class Averages {
        final double[] rates;
        /** They hold all frames before this one. A wrapper may ask about one frame more than once. */
        int upTo;

        Averages(int users) {
            rates = new double[users];
            Arrays.fill(rates, LEAST_AVERAGE);
        }
    }

    private final Allocator allocator;
    private final double window;

    public PfScheduler(Options options) {
        allocator = options.allocator();
        window = options.window();
    }

    @Override
    public void check(Setup setup) {
        Scheduling.frames(setup);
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
        Frame frame = Scheduling.frame(problem);
        Averages averages =
                frame.memory(this, () -> new Averages(problem.network().users()));
        double[] rates = averages.rates;
        if (averages.upTo < frame.number()) {
            averages.upTo = frame.number();
            double[] last = frame.last().orElseThrow().userRates();
            Arrays.setAll(rates, user -> Math.max(LEAST_AVERAGE, rates[user] + (last[user] - rates[user]) / window));
        }
        double[] weights = Arrays.stream(rates).map(rate -> 1 / rate).toArray();
        return allocator.allocate(problem.with(Scheduling.objective(weights, 0)));
    }
}
