package org.relaylab.core.trial;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocator;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.State;
import org.relaylab.core.experiment.FrameSpec;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.fading.Fading;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Shape;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.EpisodeFrame;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.States;
import org.relaylab.model.trial.Streams;

/**
 * One allocator's episode, which is stepped frame by frame. Between two calls no clock runs, so a caller may take its time,
 * or step many episodes in turns. A call that throws a {@link StepFailure} ends the episode. A point with no {@code frames}
 * has episodes of one frame.
 */
public final class EpisodeRun {
    private final Trial trial;
    private final int allocator;
    private final Scenario.LabelledAllocator solver;
    private final FrameSpec spec;
    private final Fading fading;
    private final States states;
    private final EpisodeTally tally;
    private EpisodeFrame frame;
    private @Nullable NamedNetwork drawn;
    private @Nullable Task task;

    /** A frame's network, budget and demands, after the states have had their say. */
    private record Task(NamedNetwork network, Demands demands, boolean isTightened) {}

    /** Starts the episode of a trial. The allocator, by its place in the experiment, gives the problem and takes the blame. */
    public EpisodeRun(Trial trial, int allocator) {
        this.trial = trial;
        this.allocator = allocator;
        solver = trial.scenario().allocators().get(allocator);
        spec = trial.scenario().frames().orElse(FrameSpec.ONE);
        fading = spec.fading(trial.streams());
        NamedNetwork first = trial.prepare(plugins -> plugins.draw(fading, 0));
        drawn = first;
        Frames frames = trial.prepare(plugins -> spec.frames(plugins.instances()));
        states = trial.prepare(plugins -> new States(
                spec.states().stream()
                        .map(state -> plugins.instances().get(state, State.class))
                        .toList(),
                trial.streams()));
        frame = EpisodeFrame.first(frames, Shape.of(first));
        tally = new EpisodeTally(trial, allocator, frames, states);
    }

    /** Returns whether all its frames were answered. */
    public boolean isOver() {
        return frame.number() >= spec.total();
    }

    /** Returns the frame that is to be answered. After the last one, it is the frame that would follow. */
    public Frame frame() {
        return frame;
    }

    /** Returns this frame's network, with the budget and the limits that the states leave. */
    public NamedNetwork network() {
        return solving(plugins -> task(plugins).network());
    }

    /** Returns this frame's problem as an allocator is given it. Its streams and its clock start anew at each call. */
    public Problem problem() {
        return solving(plugins -> {
            Task now = task(plugins);
            return now.demands()
                    .on(pose(plugins, now.network()))
                    .with(plugins.problems().aim(solver.problem()));
        });
    }

    /** Lets the experiment's allocator answer this frame, and goes on to the next. */
    public RefereedOutcome step() {
        return stepWith(plugins -> plugins.instances().get(solver.allocator(), Allocator.class));
    }

    /** The same with any other allocator, such as one that returns a given answer. */
    public RefereedOutcome step(Allocator other) {
        return stepWith(plugins -> other);
    }

    /** Returns what was measured, once the episode is over. */
    public TrialResult.Finished finish() {
        if (!isOver()) {
            throw new IllegalStateException("the episode has frames left");
        }
        return tally.result();
    }

    private RefereedOutcome stepWith(Function<PointPlugins, Allocator> chosen) {
        if (isOver()) {
            throw new IllegalStateException("the episode is over");
        }
        Frame answered = frame;
        RefereedOutcome outcome = solving(plugins -> answer(plugins, chosen.apply(plugins)));
        drawn = null;
        task = null;
        tally.follow(answered);
        if (answered.number() >= spec.warmUp()) {
            tally.measure(answered, outcome);
        }
        trial.advance((double) frame.number() / spec.total());
        return outcome;
    }

    private RefereedOutcome answer(PointPlugins plugins, Allocator answering) {
        if (frame.number() == 0) {
            frame.forget(); // A first call that was slow to start is made again.
        }
        Task now = task(plugins);
        Objective aim = plugins.problems().aim(solver.problem());
        RefereedOutcome outcome = RefereedOutcome.of(answering, pose(plugins, now.network()), now.demands(), aim);
        EpisodeFrame answered = frame;
        frame = states.advance(answered, outcome.afresh());
        if (answered.number() >= spec.warmUp()) {
            tally.add(answered, outcome, now.isTightened());
        }
        return outcome;
    }

    /** Draws this frame if need be, and takes a step on it. */
    private <T> T solving(Function<PointPlugins, T> step) {
        int number = frame.number();
        try {
            if (drawn == null) {
                drawn = trial.prepare(plugins -> plugins.draw(fading, number));
            }
            return trial.step(allocator, task == null ? drawn : task.network(), step);
        } catch (StepFailure failure) {
            throw trial.scenario().frames().isPresent() ? failure.inFrame(number) : failure;
        }
    }

    private Task task(PointPlugins plugins) {
        if (task == null) {
            NamedNetwork network = Objects.requireNonNull(drawn);
            Demands demands = plugins.problems().demands(solver.problem(), network, streams());
            Problem free = demands.on(pose(plugins, network));
            Problem tight = states.tighten(free);
            boolean isTightened = !tight.isSameAs(free);
            task = new Task(
                    new NamedNetwork(network.name(), network.network(), tight.budget(), tight.limits()),
                    isTightened ? Demands.of(tight) : demands,
                    isTightened);
        }
        return task;
    }

    private PosedProblem pose(PointPlugins plugins, NamedNetwork network) {
        return plugins.problems().pose(solver.problem(), network, streams()).in(frame);
    }

    private Streams streams() {
        return trial.streams().ofFrame(frame.number());
    }
}
