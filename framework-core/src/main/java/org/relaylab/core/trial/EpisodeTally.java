package org.relaylab.core.trial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Episode;
import org.relaylab.api.Feature;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.model.trial.FrameSums;
import org.relaylab.model.trial.Records;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Score;
import org.relaylab.model.trial.States;
import org.relaylab.model.trial.Timelines;

/** Measures one allocator's episode, in a memory that does not grow with the number of frames. */
final class EpisodeTally {
    private final Trial trial;
    private final int allocator;
    private final Frames frames;
    private final States states;
    private final List<MetricSum> metrics;
    private final Optional<Timelines> timelines;
    private @Nullable FrameSums sums;
    private @Nullable Records records;
    private boolean hasObjective;
    private double bounds;

    EpisodeTally(Trial trial, int allocator, Frames frames, States states) {
        this.trial = trial;
        this.allocator = allocator;
        this.frames = frames;
        this.states = states;
        timelines = Timelines.of(frames, trial.streams().trial());
        metrics = IntStream.range(0, trial.scenario().metrics().size())
                .mapToObj(MetricSum::new)
                .toList();
    }

    /** Notes the states of any frame, of the warm-up too. */
    void follow(Frame frame) {
        timelines.ifPresent(lines -> lines.add(frame));
    }

    /** Adds a measured frame that is over. It calls the problem's plugins, so it belongs inside a step. */
    void add(Frame frame, RefereedOutcome outcome, boolean isTightened) {
        if (sums == null) {
            sums = new FrameSums(frames, outcome.problem());
            records = outcome.records().toStore(trial.streams().trial()).orElse(null);
        }
        sums.add(frame, outcome);
        hasObjective |= outcome.problem().features().contains(Feature.OBJECTIVE);
        // Another allocator's states tighten a frame in another way, so such a bound would not hold for it.
        bounds += isTightened ? Double.NaN : outcome.bound().orElse(Double.NaN);
    }

    /** Lets each metric measure that frame, in a step of its own. */
    void measure(Frame frame, RefereedOutcome outcome) {
        metrics.forEach(metric -> metric.add(frame, outcome));
    }

    TrialResult.Finished result() {
        FrameSums all = requireNonNull(sums);
        double value = trial.step(allocator, null, plugins -> all.value());
        return new TrialResult.Finished(
                new StoredScores(new Score(all.rate(), value), bounds / frames.count(), Double.NaN, hasObjective),
                metrics.stream().map(metric -> metric.result(all, value)).toList(),
                null,
                Stream.concat(Stream.ofNullable(records), timelines.map(Timelines::records).stream())
                        .reduce(Records::with)
                        .orElse(null),
                null);
    }

    /** A metric's values so far. One that has failed is asked no more, and costs no other. */
    private final class MetricSum {
        private final int metric;
        private final String timeline;
        private @Nullable StepFailure failure;
        private double sum;
        private int count;

        MetricSum(int metric) {
            this.metric = metric;
            timeline = Timelines.ofMetric(trial.scenario().metrics().get(metric).column());
        }

        void add(Frame frame, RefereedOutcome outcome) {
            if (failure != null) {
                return;
            }
            try {
                double value = trial.measure(
                        allocator,
                        metric,
                        plugin -> plugin.isLongRun() ? Double.NaN : Referee.measureFrame(plugin, outcome.afresh()));
                if (!Double.isNaN(value)) {
                    sum += value;
                    count++;
                    timelines.ifPresent(lines -> lines.add(frame, timeline, value));
                }
            } catch (StepFailure fault) {
                failure = fault.inFrame(frame.number());
            }
        }

        TrialResult.Value result(FrameSums all, double value) {
            if (failure != null) {
                return new TrialResult.Value(Double.NaN, failure);
            }
            Episode episode = all.episode(value, new MeasuredProblems(trial, allocator, metric, frames, states));
            try {
                return new TrialResult.Value(
                        trial.measure(allocator, metric, plugin -> Referee.measure(plugin, episode, sum / count)),
                        null);
            } catch (StepFailure fault) {
                return new TrialResult.Value(Double.NaN, fault);
            }
        }
    }
}
