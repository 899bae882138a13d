package org.relaylab.core.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.run.TrialResult.Result;
import org.relaylab.core.splitting.Splitting;
import org.relaylab.core.splitting.SplittingException;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.plugins.Faults;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.Listener;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.TimeLimitException;
import org.relaylab.model.trial.Watchdog;

/** Computes jobs on the calling thread. */
final class LocalWorker implements Worker {
    /** A step's first call also makes its plugins, which may load classes and files. */
    private static final long FIRST_CALL_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Experiment experiment;
    private final boolean stopsWhenOutOfMemory;
    private final WarmUp warmUp;
    private final PluginInstances.Factory instanceFactory;
    private volatile @Nullable PointState state;

    /** A point's plugins, and the steps that have called them. */
    private record PointState(int point, TrialRunner runner, Set<Place> called) {}

    /** Makes a worker. One that does not stop when it runs out of memory takes that as any other failure. */
    LocalWorker(Experiment experiment, boolean stopsWhenOutOfMemory, PluginInstances.Factory instanceFactory) {
        this.instanceFactory = instanceFactory;
        this.experiment = experiment;
        this.stopsWhenOutOfMemory = stopsWhenOutOfMemory;
        this.warmUp = new WarmUp(experiment.study());
    }

    @Override
    public void compute(Job job, Map<Place, String> lost, Listener listener) {
        BitSet anyWanted = new BitSet();
        job.wanted().forEach(anyWanted::or);
        Steps steps = new Steps(stateFor(job.point()), lost, listener);
        anyWanted.stream().takeWhile(offset -> !steps.ended).forEach(offset -> {
            long trial = job.first() + offset;
            for (int a = 0; a < job.wanted().size(); a++) {
                if (job.wanted().get(a).get(offset)) {
                    Place place = Place.solving(job.point(), trial, a);
                    StoredTrial stored =
                            job.stored().isEmpty() ? null : job.stored().get(place);
                    TrialResult result = stored == null ? steps.allocate(place) : steps.reuse(place, stored);
                    if (!steps.ended) {
                        listener.record(a, offset, result);
                    }
                }
            }
        });
    }

    /** The steps of one job. */
    private final class Steps {
        private final PointState at;
        private final Scenario scenario;
        private final Map<Place, String> lost;
        private final Listener listener;
        private @Nullable Result<NamedNetwork> lastDrawn;
        private long lastTrial;
        boolean ended;

        Steps(PointState at, Map<Place, String> lost, Listener listener) {
            this.at = at;
            this.scenario = at.runner().scenario();
            this.lost = lost;
            this.listener = listener;
        }

        /** Draws a trial's network once, when the first allocator needs it. */
        private Result<NamedNetwork> draw(long trial) {
            if (lastDrawn == null || lastTrial != trial) {
                lastDrawn = null; // Two large networks may not fit in memory.
                lastTrial = trial;
                lastDrawn =
                        take(Place.drawing(at.point(), trial), () -> at.runner().network(trial));
            }
            return lastDrawn;
        }

        TrialResult allocate(Place place) {
            if (scenario.sampling().splits()) {
                return split(place);
            }
            long trial = place.trial();
            Result<NamedNetwork> drawn = draw(trial);
            NamedNetwork network = drawn.value();
            if (network == null) {
                return new TrialResult.Failed(drawn.failure());
            }
            Scenario.LabelledAllocator labelledAllocator = scenario.allocators().get(place.allocator());
            Result<RefereedOutcome> solved = warmUp.before(
                    place,
                    labelledAllocator,
                    () -> take(place, () -> at.runner().solve(labelledAllocator, network, trial)));
            RefereedOutcome refereed = solved.value();
            if (refereed == null) {
                return new TrialResult.Failed(solved.failure());
            }
            return new TrialResult.Solved(
                    StoredScores.of(refereed),
                    measure(place, Map.of(), metric -> at.runner().measure(metric, refereed)),
                    scenario.keepsAllocations() ? KeptOutcome.of(refereed, warmUp.isNeeded()) : null,
                    refereed.records().toStore(trial).orElse(null));
        }

        /** Estimates each outage on its own, so that its digits do not depend on the other metrics. */
        private TrialResult split(Place place) {
            List<Result<Double>> estimates = new ArrayList<>();
            for (Scenario.LabelledMetric outage : scenario.metrics()) {
                try {
                    Splitting.Result found = at.runner().split(outage, place.trial(), streams -> rate(place, streams));
                    estimates.add(new Result<>(found.probability(), ""));
                } catch (SplittingException unreachable) {
                    estimates.add(new Result<>(null, String.valueOf(unreachable.getMessage())));
                } catch (FailedStep step) {
                    return new TrialResult.Failed(String.valueOf(step.getMessage()));
                }
            }
            return new TrialResult.Estimated(estimates);
        }

        /** Each network of splitting is drawn and solved in steps of its own, so each has the whole time limit. */
        private double rate(Place place, Randomness streams) {
            Scenario.LabelledAllocator labelledAllocator = scenario.allocators().get(place.allocator());
            NamedNetwork network = require(
                    Place.drawing(at.point(), place.trial()), () -> at.runner().network(streams));
            return require(place, () -> at.runner().solve(labelledAllocator, network, streams))
                    .rate();
        }

        private <T> T require(Place place, Supplier<T> call) {
            Result<T> result = take(place, call);
            T value = result.value();
            if (value == null) {
                throw new FailedStep(result.failure());
            }
            return value;
        }

        /** Measures what a stored trial lacks. */
        TrialResult reuse(Place place, StoredTrial stored) {
            KeptOutcome kept = stored.outcome();
            StoredScores scores = stored.scores();
            if (kept == null) {
                return new TrialResult.Solved(
                        scores,
                        measure(place, stored.values(), metric -> at.runner().measureScores(metric, scores)),
                        null,
                        null);
            }
            Result<NamedNetwork> drawn = draw(place.trial());
            NamedNetwork network = drawn.value();
            if (network == null) {
                return new TrialResult.Failed(drawn.failure());
            }
            Scenario.LabelledAllocator labelledAllocator = scenario.allocators().get(place.allocator());
            Result<RefereedOutcome> restored =
                    take(place, () -> at.runner().restore(labelledAllocator, network, place.trial(), kept));
            RefereedOutcome refereed = restored.value();
            if (refereed == null) {
                return new TrialResult.Failed(restored.failure());
            }
            return new TrialResult.Solved(
                    scores,
                    measure(place, stored.values(), metric -> at.runner().measure(metric, refereed)),
                    null,
                    null);
        }

        private List<Result<Double>> measure(
                Place solving, Map<Integer, Double> known, ToDoubleFunction<Scenario.LabelledMetric> measure) {
            List<Result<Double>> measured = new ArrayList<>();
            for (Scenario.LabelledMetric labelledMetric : scenario.metrics()) {
                Double value = known.get(measured.size());
                Place measuring = new Place(at.point(), solving.trial(), solving.allocator(), measured.size());
                measured.add(
                        value == null
                                ? take(measuring, () -> measure.applyAsDouble(labelledMetric))
                                : new Result<>(value, ""));
            }
            return measured;
        }

        private <T> Result<T> take(Place place, Supplier<T> call) {
            String failure = lost.isEmpty() ? null : lost.getOrDefault(place, lost.get(place.inEveryTrial()));
            if (failure != null) {
                return new Result<>(null, failure);
            }
            long patience = Watchdog.patienceNanos(scenario.timeLimit());
            boolean isFirstCall = at.called().add(place.inEveryTrial());
            if (isFirstCall) {
                patience = Math.max(patience, patience + FIRST_CALL_NANOS); // The sum may overflow.
            }
            ended = ended || !listener.begin(place, patience);
            if (ended) {
                return new Result<>(null, "the job has ended");
            }
            try {
                return new Result<>(call.get(), "");
            } catch (Throwable fault) {
                if (stopsWhenOutOfMemory) {
                    Faults.throwIfOutOfMemory(fault);
                }
                // Loading classes can use up a short limit, also in a process that another plugin's hang has restarted.
                if (isFirstCall
                        && fault instanceof TimeLimitException
                        && scenario.timeLimit().value() * 1e9 < FIRST_CALL_NANOS) {
                    return take(place, call);
                }
                return new Result<>(null, place.step(scenario).describe(fault));
            } finally {
                // An interrupt that one plugin leaves behind must not reach the next.
                Thread.interrupted();
            }
        }
    }

    /** Ends an estimate at its first failure: to skip that network would bias it. */
    private static final class FailedStep extends RuntimeException {
        private static final long serialVersionUID = 1;

        FailedStep(String failure) {
            super(failure);
        }
    }

    private PointState stateFor(int point) {
        PointState current = state;
        if (current == null || current.point() != point) {
            close();
            current = new PointState(
                    point, new TrialRunner(experiment.scenario(point), instanceFactory), new HashSet<>());
            state = current;
        }
        return current;
    }

    @Override
    public void abandon() {
        // A plugin's close may wait for its call that hangs.
        Thread closer = new Thread(this::close, "relaylab-closer");
        closer.setDaemon(true);
        closer.start();
    }

    @Override
    public void close() {
        PointState current = state;
        if (current != null) {
            current.runner().close();
        }
    }
}
