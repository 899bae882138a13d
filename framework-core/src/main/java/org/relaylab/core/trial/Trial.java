package org.relaylab.core.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Metric;
import org.relaylab.api.Outcome;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.host.options.Spec;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Streams;

/**
 * The steps that one trial can take. Each runs plugins, has the whole time limit, and is a place where a run can stop.
 * A step that fails throws a {@link StepFailure}.
 */
public final class Trial {
    private final PointPlugins plugins;
    private final int point;
    private final Streams streams;
    private final Guard guard;

    private @Nullable Randomness lastDrawn;
    private @Nullable NamedNetwork lastNetwork;
    private @Nullable StepFailure lastFailure;

    /** Watches over the steps. */
    public interface Guard {
        /** Takes a step, whose plugins work on this network. It turns what they throw into a {@link StepFailure}. */
        <T> T take(Place place, @Nullable NamedNetwork network, Supplier<T> step);

        /** Hears which share of one allocator's trial is done. */
        void advance(double share);

        /** Returns what the trial is computed for. */
        Purpose purpose();
    }

    /** What a trial is computed for. No value but a time depends on it. */
    public enum Purpose {
        /** Only its values count. */
        VALUES,
        /** Its time counts too, so the allocators are warmed up first. */
        TIMES,
        /** One of its networks is shown, with the answer. */
        SHOWING
    }

    public Trial(PointPlugins plugins, int point, long number, Guard guard) {
        this.plugins = plugins;
        this.point = point;
        this.streams = new Streams(plugins.scenario().seed(), number);
        this.guard = guard;
    }

    public Scenario scenario() {
        return plugins.scenario();
    }

    /** Returns the trial's own random numbers. */
    public Streams streams() {
        return streams;
    }

    /** Returns whether its times are free of start-up costs. */
    boolean isWarm() {
        return guard.purpose() == Purpose.TIMES;
    }

    /** Returns whether someone will look at one of its networks. */
    boolean isShown() {
        return guard.purpose() == Purpose.SHOWING;
    }

    /** Says which share of one allocator's trial is done, so that a long trial shows progress. */
    public void advance(double share) {
        guard.advance(share);
    }

    /** Returns the network that some random numbers give. Allocators that ask for the same one in turn share it. */
    public NamedNetwork draw(Randomness random) {
        if (!random.equals(lastDrawn)) {
            lastDrawn = random;
            lastNetwork = null; // Two large networks may not fit in memory.
            try {
                lastNetwork = prepare(own -> scenario().source().network(random, own.instances()));
            } catch (StepFailure failure) {
                lastFailure = failure;
            }
        }
        if (lastNetwork == null) {
            throw Objects.requireNonNull(lastFailure);
        }
        return lastNetwork;
    }

    /** Takes any other step that is the same for all allocators. */
    <T> T prepare(Function<PointPlugins, T> step) {
        return guard.take(Place.drawing(point, streams.trial()), null, () -> step.apply(plugins));
    }

    /** Lets an allocator solve a network with some random numbers, and referees its answer. */
    public RefereedOutcome solve(int allocator, NamedNetwork network, Randomness random) {
        Scenario.LabelledAllocator solver = scenario().allocators().get(allocator);
        return step(
                allocator, network, own -> own.problems().solve(solver.allocator(), solver.problem(), network, random));
    }

    /** Takes any other step that runs the plugins of an allocator or of its problem. */
    public <T> T step(int allocator, @Nullable NamedNetwork network, Function<PointPlugins, T> step) {
        return guard.take(Place.solving(point, streams.trial(), allocator), network, () -> step.apply(plugins));
    }

    /**
     * Returns each metric's value. One that fails costs no other.
     *
     * @param known the values that need no measuring, by their metric's place in the experiment
     * @param outcome is asked for each metric, so that one metric's draws need not move the next one's
     */
    public List<TrialResult.Value> measure(int allocator, Map<Integer, Double> known, Supplier<Outcome> outcome) {
        List<TrialResult.Value> values = new ArrayList<>();
        for (int metric = 0; metric < scenario().metrics().size(); metric++) {
            try {
                Double value = known.get(metric);
                if (value == null) {
                    value = measure(allocator, metric, plugin -> Referee.measure(plugin, outcome.get()));
                }
                values.add(new TrialResult.Value(value, null));
            } catch (StepFailure failure) {
                values.add(new TrialResult.Value(Double.NaN, failure));
            }
        }
        return values;
    }

    /** Takes a step that asks one metric for a number. */
    public double measure(int allocator, int metric, ToDoubleFunction<Metric> question) {
        Spec spec = scenario().metrics().get(metric).spec();
        return stepOfMetric(
                allocator, metric, own -> question.applyAsDouble(own.instances().get(spec, Metric.class)));
    }

    /** Takes any other step for which a metric is to blame. */
    <T> T stepOfMetric(int allocator, int metric, Function<PointPlugins, T> step) {
        return guard.take(new Place(point, streams.trial(), allocator, metric), null, () -> step.apply(plugins));
    }
}
