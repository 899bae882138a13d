package org.relaylab.core.trial;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Budget;
import org.relaylab.api.EpisodeProblems;
import org.relaylab.api.Frames;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.core.experiment.FrameSpec;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.fading.Fading;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.States;
import org.relaylab.model.trial.Streams;

/** The measured frames, drawn again for a metric. Each begins a new step of that metric, so a run can stop between two. */
record MeasuredProblems(Trial trial, int allocator, int metric, Frames frames, States states)
        implements EpisodeProblems {
    /** Fading must run through the frames that are skipped, and a step should be short. */
    private static final int LONGEST_SKIP = 100;

    private record Posed(PosedProblem problem, Demands demands) {}

    @Override
    public Iterator<Problem> iterator() {
        return pose(frames.count()).map(this::start).iterator();
    }

    @Override
    public List<Problem> sample(int most) {
        List<Posed> held = pose(Math.min(most, frames.count())).toList();
        return new AbstractList<>() {
            @Override
            public Problem get(int index) {
                return start(held.get(index));
            }

            @Override
            public int size() {
                return held.size();
            }
        };
    }

    @Override
    public Budget meanBudget() {
        Budget given = trial.scenario().source().sizes().get(0).budget();
        return step(plugins ->
                states.meanBudget(given.under(plugins.instances().get(problem().protocol(), Protocol.class)), frames));
    }

    /** Returns so many frames, evenly spaced. Each is drawn when it is asked for. */
    private Stream<Posed> pose(int count) {
        Fading fading = trial.scenario().frames().orElse(FrameSpec.ONE).fading(trial.streams());
        return IntStream.range(0, count).mapToObj(index -> {
            int frame = frameOf(index, count);
            int last = index == 0 ? 0 : frameOf(index - 1, count);
            for (int passed = last + LONGEST_SKIP; passed < frame; passed += LONGEST_SKIP) {
                var unused = pose(fading, passed);
            }
            return pose(fading, frame);
        });
    }

    private int frameOf(int index, int count) {
        return frames.warmUp() + (int) ((long) index * frames.count() / count);
    }

    private Posed pose(Fading fading, int frame) {
        return step(plugins -> {
            NamedNetwork network = plugins.draw(fading, frame);
            Streams streams = trial.streams().ofFrame(frame);
            return new Posed(
                    plugins.problems().pose(problem(), network, streams),
                    plugins.problems().demands(problem(), network, streams));
        });
    }

    private Problem start(Posed posed) {
        return step(plugins -> posed.demands().on(posed.problem().afresh()));
    }

    private <T> T step(Function<PointPlugins, T> step) {
        return trial.stepOfMetric(allocator, metric, step);
    }

    private ProblemSpec problem() {
        return trial.scenario().allocators().get(allocator).problem();
    }

    /** All else in the problems of a point is common to its allocators. */
    private List<Object> identity() {
        return List.of(trial.streams(), problem().protocol().fingerprint());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MeasuredProblems that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }
}
