package org.relaylab.core.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.options.PluginInstances;
import org.relaylab.core.plugins.Faults;
import org.relaylab.core.run.TrialResult.Result;
import org.relaylab.core.trial.Listener;
import org.relaylab.core.trial.RefereedOutcome;
import org.relaylab.core.trial.Watchdog;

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
            Result<NamedNetwork> network = steps.draw(trial);
            for (int a = 0; a < job.wanted().size(); a++) {
                if (job.wanted().get(a).get(offset)) {
                    TrialResult result = steps.allocate(trial, a, network);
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
        boolean ended;

        Steps(PointState at, Map<Place, String> lost, Listener listener) {
            this.at = at;
            this.scenario = at.runner().scenario();
            this.lost = lost;
            this.listener = listener;
        }

        Result<NamedNetwork> draw(long trial) {
            return take(Place.drawing(at.point(), trial), () -> at.runner().network(trial));
        }

        TrialResult allocate(long trial, int allocator, Result<NamedNetwork> drawn) {
            NamedNetwork network = drawn.value();
            if (network == null) {
                return new TrialResult.Failed(drawn.failure());
            }
            Place place = new Place(at.point(), trial, allocator, Place.NONE);
            Scenario.LabelledAllocator labelledAllocator = scenario.allocators().get(allocator);
            Result<RefereedOutcome> solved = warmUp.before(
                    place,
                    labelledAllocator,
                    () -> take(place, () -> at.runner().solve(labelledAllocator, network, trial)));
            RefereedOutcome refereed = solved.value();
            if (refereed == null) {
                return new TrialResult.Failed(solved.failure());
            }
            List<Result<Double>> measured = new ArrayList<>();
            for (Scenario.LabelledMetric labelledMetric : scenario.metrics()) {
                Place measuring = new Place(at.point(), trial, allocator, measured.size());
                measured.add(take(measuring, () -> at.runner().measure(labelledMetric, refereed)));
            }
            return new TrialResult.Solved(StoredScores.of(refereed), measured);
        }

        private <T> Result<T> take(Place place, Supplier<T> call) {
            String failure = lost.isEmpty() ? null : lost.getOrDefault(place, lost.get(place.inEveryTrial()));
            if (failure != null) {
                return new Result<>(null, failure);
            }
            long patience = Watchdog.patienceNanos(scenario.timeLimit());
            if (at.called().add(place.inEveryTrial())) {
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
                return new Result<>(null, place.step(scenario).describe(fault));
            } finally {
                // An interrupt that one plugin leaves behind must not reach the next.
                Thread.interrupted();
            }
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
