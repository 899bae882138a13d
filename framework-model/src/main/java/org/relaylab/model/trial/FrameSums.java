package org.relaylab.model.trial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.relaylab.api.Episode;
import org.relaylab.api.EpisodeProblems;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Hertz;

/** The sums over an episode's measured frames, from which its long run is judged. */
public final class FrameSums {
    /** A queue with no drift is at worst a random walk, which seldom ends this many of its deviations above its start. */
    private static final double UNSTABLE_DEVIATIONS = 4;

    private final Frames frames;
    private final Objective objective;
    private final Hertz bandwidth;
    private final Optional<PricedObjective> priced;
    private final double[] userRates;
    private final Map<String, ArraySums> arrays = new HashMap<>();
    private double rate;
    private double power;
    private double values;
    private boolean isMet = true;

    /** The sums of each entry of a state's array. */
    private static final class ArraySums {
        final double[] before;
        final double[] after;
        final double[] changes;
        final double[] squaredChanges;

        ArraySums(int size) {
            before = new double[size];
            after = new double[size];
            changes = new double[size];
            squaredChanges = new double[size];
        }

        void add(double[] start, double[] end) {
            for (int i = 0; i < start.length; i++) {
                double change = end[i] - start[i];
                before[i] += start[i];
                after[i] += end[i];
                changes[i] += change;
                squaredChanges[i] += change * change;
            }
        }

        boolean keepsGrowing(int entry, int count) {
            double growth = changes[entry];
            double squaredDeviations = Math.max(0, squaredChanges[entry] - growth * growth / count);
            // The root of that sum is √count standard deviations.
            return count > 1 && growth > UNSTABLE_DEVIATIONS * Math.sqrt(squaredDeviations);
        }
    }

    /** Starts the sums of an episode, one of whose problems is given. */
    public FrameSums(Frames frames, Problem problem) {
        this.frames = frames;
        objective = problem.objective();
        bandwidth = problem.bandwidth();
        priced = objective.priced(problem.network().users(), bandwidth);
        userRates = new double[problem.network().users()];
    }

    /** Adds a frame that is over. */
    public void add(Frame frame, Outcome outcome) {
        double[] rates = outcome.userRates();
        Arrays.setAll(userRates, user -> userRates[user] + rates[user]);
        rate += outcome.rate();
        power += outcome.allocation().totalPower();
        isMet &= outcome.isMet();
        if (priced.isEmpty()) {
            values += outcome.value().orElseGet(() -> objective.value(outcome.problem(), outcome.allocation()));
        }
        frames.state().forEach(array -> {
            double[] start = frame.state(array.name());
            arrays.computeIfAbsent(array.name(), name -> new ArraySums(start.length))
                    .add(start, frame.stateAfter(array.name()));
        });
    }

    /** Returns the mean rate. */
    public double rate() {
        return rate / frames.count();
    }

    /** Returns the {@linkplain Episode#value value} of the episode, or NaN if it has none. */
    public double value() {
        if (!isMet && objective.better() == Metric.Better.LOWER) {
            return Double.NaN;
        }
        if (objective.equals(Objective.sumRate())) {
            return rate();
        }
        double value = priced.map(form -> form.value(means(userRates), power / frames.count()))
                .orElse(values / frames.count());
        if (!Double.isFinite(value)) {
            throw new ContractViolationException(
                    "the objective gives this episode a value of " + value + ". It must be finite");
        }
        return value;
    }

    private double[] means(double[] sums) {
        return Arrays.stream(sums).map(sum -> sum / frames.count()).toArray();
    }

    /** Returns the episode as a metric sees it, given its {@link #value}. */
    public Episode episode(double value, EpisodeProblems problems) {
        return new Episode() {
            @Override
            public Frames frames() {
                return frames;
            }

            @Override
            public Objective objective() {
                return objective;
            }

            @Override
            public Hertz bandwidth() {
                return bandwidth;
            }

            @Override
            public double rate() {
                return FrameSums.this.rate();
            }

            @Override
            public double[] userRates() {
                return means(userRates);
            }

            @Override
            public double power() {
                return power / frames.count();
            }

            @Override
            public OptionalDouble value() {
                return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
            }

            @Override
            public double[] meanBefore(String name) {
                return means(EpisodeFrame.named(arrays, name).before);
            }

            @Override
            public double[] meanAfter(String name) {
                return means(EpisodeFrame.named(arrays, name).after);
            }

            @Override
            public boolean isUnstable(String name) {
                ArraySums sums = EpisodeFrame.named(arrays, name);
                return IntStream.range(0, sums.changes.length).anyMatch(i -> sums.keepsGrowing(i, frames.count()));
            }

            @Override
            public EpisodeProblems problems() {
                return problems;
            }
        };
    }
}
