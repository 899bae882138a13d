package org.relaylab.core.run;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.StoredTrial;
import org.relaylab.core.trial.Trial;
import org.relaylab.core.trial.TrialKind;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Faults;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Listener;
import org.relaylab.model.trial.Threads;
import org.relaylab.model.trial.TimeLimitException;
import org.relaylab.model.trial.Watchdog;

/** Computes jobs on the calling thread. Every trial of every command runs here, in this process or in a child. */
final class LocalWorker implements Worker {
    /** A step's first call also makes its plugins, which may load classes and files. */
    private static final long FIRST_CALL_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Workload workload;
    private final boolean stopsWhenOutOfMemory;
    private final WarmUp warmUp = new WarmUp();
    private volatile @Nullable PointState state;
    private volatile @Nullable NamedNetwork atWork;

    /** A point's plugins, and the steps that have called them. */
    private record PointState(
            int point, PointPlugins plugins, TrialKind kind, List<Optional<Batching>> batching, Set<Place> called) {}

    /** Leaves a job that its listener has ended, from however deep in a trial. */
    private static final class EndedException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Makes a worker. One that does not stop when it runs out of memory takes that as any other failure. */
    LocalWorker(Workload workload, boolean stopsWhenOutOfMemory) {
        this.workload = workload;
        this.stopsWhenOutOfMemory = stopsWhenOutOfMemory;
    }

    @Override
    public void compute(Job job, Map<Place, StepFailure> lost, Listener listener) {
        JobGuard guard = new JobGuard(stateFor(job.point()), lost, listener);
        try {
            if (job.isClosing()) {
                confirm(job, guard);
                return;
            }
            List<Optional<Batching>> batching = guard.at.batching();
            for (int allocator = 0; allocator < job.wanted().size(); allocator++) {
                if (batching.get(allocator).isPresent()
                        && !job.wanted().get(allocator).isEmpty()) {
                    computeTogether(job, allocator, guard);
                }
            }
            for (int offset = 0; offset < job.trials(); offset++) {
                Trial trial = guard.trial(job.first() + offset);
                for (int allocator = 0; allocator < job.wanted().size(); allocator++) {
                    if (job.wanted().get(allocator).get(offset)
                            && batching.get(allocator).isEmpty()) {
                        listener.record(allocator, offset, compute(job, trial, allocator, guard));
                    }
                }
            }
        } catch (EndedException e) {
            // The listener knows what is left.
        }
    }

    private TrialResult compute(Job job, Trial trial, int allocator, JobGuard guard) {
        StoredTrial stored =
                job.stored().get(Place.solving(job.point(), trial.streams().trial(), allocator));
        try {
            if (stored != null) {
                return stored.compute(trial, allocator);
            }
            if (workload.purpose() == Trial.Purpose.TIMES
                    && guard.at.batching().get(allocator).isEmpty()) {
                warmUp.before(trial, allocator, guard::trial);
            }
            return guard.at.kind().compute(trial, allocator);
        } catch (StepFailure failure) {
            warmUp.forget(allocator); // After a failure, a program is started again.
            return new TrialResult.Failed(failure);
        }
    }

    private void computeTogether(Job job, int allocator, JobGuard guard) {
        if (workload.purpose() == Trial.Purpose.TIMES) {
            warmUp.beforeBatch(
                    allocator, () -> inTurns(job, allocator, guard, (trial, own) -> rehearse(trial, allocator, own)));
        }
        inTurns(
                job,
                allocator,
                guard,
                (trial, own) -> guard.listener.record(
                        allocator, (int) (trial.streams().trial() - job.first()), compute(job, trial, allocator, own)));
    }

    private static void rehearse(Trial trial, int allocator, JobGuard guard) {
        try {
            guard.at.kind().rehearse(trial, allocator);
        } catch (StepFailure failure) {
            // The trial itself meets it again.
        }
    }

    /** A wrapper is in the middle of a call while its trial waits, so each trial has its own. They share the other plugins. */
    private void inTurns(Job job, int allocator, JobGuard guard, BiConsumer<Trial, JobGuard> work) {
        PointPlugins shared = guard.at.plugins();
        List<Spec> wrappers = shared.scenario().specs().stream()
                .filter(spec -> Batching.among(spec.parts().stream()).isPresent())
                .toList();
        List<Turns.Player> players = job.wanted().get(allocator).stream()
                .<Turns.Player>mapToObj(offset -> {
                    JobGuard own = new JobGuard(guard.at, guard.lost, guard.listener);
                    return new Turns.Player(
                            () -> {
                                try (PluginInstances instances =
                                        shared.instances().withOwn(wrappers)) {
                                    PointPlugins plugins = PointPlugins.of(shared.scenario(), instances);
                                    work.accept(new Trial(plugins, job.point(), job.first() + offset, own), own);
                                }
                            },
                            () -> own.last,
                            () -> own.begin(
                                    own.last,
                                    Watchdog.patienceNanos(shared.scenario().timeLimit())));
                })
                .toList();
        try {
            new Turns().play(players, batch -> {
                // A function may take its time, as when it compiles a model.
                guard.begin(batch.get(0).place(), Long.MAX_VALUE);
                return guard.at.batching().get(allocator).orElseThrow().answer(batch, shared);
            });
        } catch (CancellationException e) {
            throw new EndedException();
        }
    }

    private static void confirm(Job job, JobGuard guard) {
        for (int allocator = 0; allocator < job.wanted().size(); allocator++) {
            Place place = Place.solving(job.point(), job.first(), allocator);
            try {
                if (guard.at.called().contains(place.inEveryTrial())) {
                    guard.take(place, null, () -> guard.at.plugins().confirm(place.allocator()));
                }
            } catch (StepFailure doubt) {
                guard.listener.record(allocator, 0, new TrialResult.Failed(doubt));
            }
        }
    }

    /** Reports the steps of one job before it takes them. */
    private final class JobGuard implements Trial.Guard {
        private final PointState at;
        private final Map<Place, StepFailure> lost;
        private final Listener listener;
        private Place last = Place.drawing(Place.NONE, Place.NONE);

        JobGuard(PointState at, Map<Place, StepFailure> lost, Listener listener) {
            this.at = at;
            this.lost = lost;
            this.listener = listener;
        }

        Trial trial(long number) {
            return new Trial(at.plugins(), at.point(), number, this);
        }

        @Override
        public <T> T take(Place place, @Nullable NamedNetwork network, Supplier<T> step) {
            StepFailure known = lost.isEmpty() ? null : lost.getOrDefault(place, lost.get(place.inEveryTrial()));
            if (known != null) {
                throw known;
            }
            Scenario scenario = at.plugins().scenario();
            long patience = Watchdog.patienceNanos(scenario.timeLimit());
            boolean isFirstCall = at.called().add(place.inEveryTrial());
            if (isFirstCall) {
                patience = Math.max(patience, patience + FIRST_CALL_NANOS); // The sum may overflow.
            }
            atWork = network;
            begin(place, patience);
            try {
                return step.get();
            } catch (StepFailure failure) {
                throw failure;
            } catch (Throwable fault) {
                if (stopsWhenOutOfMemory) {
                    Faults.throwIfOutOfMemory(fault);
                }
                // Loading classes can use up a short limit, also in a process that another plugin's hang has restarted.
                if (isFirstCall
                        && fault instanceof TimeLimitException
                        && scenario.timeLimit().value() * 1e9 < FIRST_CALL_NANOS) {
                    return take(place, network, step);
                }
                throw StepFailure.of(fault, place, scenario, network);
            } finally {
                // An interrupt that one plugin leaves behind must not reach the next.
                Thread.interrupted();
            }
        }

        void begin(Place place, long patience) {
            last = place;
            if (!listener.begin(place, patience)) {
                throw new EndedException();
            }
        }

        @Override
        public void advance(double share) {
            listener.advance(share);
        }

        @Override
        public Trial.Purpose purpose() {
            return workload.purpose();
        }
    }

    private PointState stateFor(int point) {
        PointState current = state;
        if (current == null || current.point() != point) {
            close();
            warmUp.forgetAll(); // Each point has new instances.
            Scenario scenario = workload.scenario(point);
            current = new PointState(
                    point,
                    PointPlugins.of(scenario),
                    workload.kinds().apply(scenario),
                    IntStream.range(0, scenario.allocators().size())
                            .mapToObj(allocator -> Batching.of(scenario, allocator))
                            .toList(),
                    new HashSet<>());
            state = current;
        }
        return current;
    }

    /** Returns the network of the step that began last, if it has one. Any thread may call it. */
    @Nullable
    NamedNetwork atWork() {
        return atWork;
    }

    @Override
    public void abandon() {
        // A plugin's close may wait for its call that hangs.
        Threads.start("relaylab-closer", this::close);
    }

    @Override
    public void close() {
        PointState current = state;
        if (current != null) {
            current.plugins().close();
        }
    }
}
