package org.relaylab.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.TrialResult;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Threads;
import org.relaylab.model.trial.TimeLimitException;
import org.relaylab.model.trial.Watchdog;
import org.relaylab.results.store.Block;

/**
 * Computes jobs on this machine's cores, while the calling thread is the watchdog. A step that hangs, ends its process
 * or fills the heap costs its worker: the step fails, and a new worker does the rest of the job, in a child process if
 * {@link Containment} allows it.
 */
final class ThreadEngine implements Engine {
    /** What a job should take: about the most work that a killed run loses. */
    private static final double JOB_SECONDS = 0.5;

    private static final long WATCH_MILLIS = 50;

    private final Workload workload;
    private final int threads;
    private final ChildPool children;
    private final Containment containment;
    private final Losses losses;
    private final List<WorkerThread> workerThreads = new ArrayList<>();
    private final AtomicReference<Throwable> fatal = new AtomicReference<>();
    private volatile boolean cancelled;

    ThreadEngine(Workload workload, int threads, Consumer<String> notices) {
        this.workload = workload;
        this.threads = threads;
        this.children = new ChildPool(threads);
        this.containment = new Containment(workload, notices);
        this.losses = new Losses(!containment.canLeave());
    }

    @Override
    public void run(Work work) {
        List<WorkerThread> earlier = List.copyOf(workerThreads);
        workerThreads.clear();
        for (int i = 0; i < threads; i++) {
            workerThreads.add(new WorkerThread(work, earlier.isEmpty() ? null : earlier.get(i).worker, null));
        }
        workerThreads.forEach(WorkerThread::start);
        while (awaitAny()) {
            try {
                HeapReserve.growIfNeeded();
                double underWay = 0;
                for (int i = 0; i < threads; i++) {
                    workerThreads.set(i, workerThreads.get(i).watch());
                    Attempt current = workerThreads.get(i).attempt;
                    underWay += current == null ? 0 : current.underWay();
                }
                work.underWay(underWay);
            } catch (OutOfMemoryError e) {
                HeapReserve.spend();
            }
        }
        if (fatal.get() != null) {
            throw Threads.unchecked(fatal.get());
        }
    }

    /** Waits a moment for a thread that is still at work. Returns false if there is none. It allocates nothing. */
    private boolean awaitAny() {
        for (int i = 0; i < threads; i++) {
            WorkerThread thread = workerThreads.get(i);
            if (!thread.givenUp && thread.isAlive()) {
                try {
                    thread.join(WATCH_MILLIS);
                } catch (InterruptedException e) {
                    cancel();
                }
                return true;
            }
        }
        return false;
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public void close() {
        for (WorkerThread thread : workerThreads) {
            if (thread.worker != null) {
                thread.worker.close();
            }
        }
        children.close();
        containment.close();
    }

    /** One thread for one call of {@link #run}. Its job is kept in fields, so that it can go on after a full heap. */
    private final class WorkerThread extends Thread {
        private final Work work;
        private volatile @Nullable Worker worker;
        private @Nullable Job job;
        private volatile @Nullable Job unconfirmed;
        private volatile @Nullable Job waiting;
        private volatile @Nullable Attempt attempt;
        private @Nullable Throwable loss;
        private int size = 1;
        private int point = Place.NONE;
        private boolean givenUp;

        WorkerThread(Work work, @Nullable Worker worker, @Nullable Job job) {
            super("relaylab-worker");
            setDaemon(true);
            this.work = work;
            this.worker = worker;
            this.job = job;
        }

        @Override
        public void run() {
            try {
                try {
                    doJobs();
                } catch (OutOfMemoryError e) {
                    // The heap that a plugin has filled may fail relaylab's own code first.
                    if (!containment.survivesFullHeap()) {
                        throw e;
                    }
                    HeapReserve.spend();
                    containment.noteLoss(e);
                    doJobs();
                }
            } catch (RuntimeException | Error e) {
                fail(e);
            }
        }

        private void doJobs() {
            while (!cancelled) {
                Attempt current = attempt;
                if (current == null) {
                    if (job == null) {
                        job = nextJob();
                    }
                    if (job == null) {
                        return;
                    }
                    current = new Attempt(job, workload.columns().apply(job.point()), work);
                    if (!compute(current)) {
                        return;
                    }
                }
                settle(current);
            }
        }

        /** Before its worker leaves a point, the next job has to wait for the one that closes the point. */
        private @Nullable Job nextJob() {
            int trials = (int) Math.max(1, Math.min(size, work.trialsLeft() / (2L * threads)));
            Job next = waiting != null ? waiting : work.next(trials).orElse(null);
            Job last = unconfirmed;
            if (last != null && worker != null && (next == null || next.point() != last.point())) {
                waiting = next;
                unconfirmed = null;
                return last.closing();
            }
            waiting = null;
            unconfirmed = next;
            return next;
        }

        /** Works on an attempt until it ends. Returns false if the watchdog has taken it over. */
        private boolean compute(Attempt current) {
            Worker chosen = chooseWorker();
            boolean isLocal = chosen instanceof LocalWorker;
            Worker.Listener listener = new Worker.Listener() {
                @Override
                public boolean begin(Place place, long patienceNanos) {
                    return !(isLocal && containment.hasLeft()) && current.begin(place, patienceNanos);
                }

                @Override
                public void advance(double share) {
                    current.advance(share);
                }

                @Override
                public void record(int allocator, int offset, TrialResult result) {
                    current.record(allocator, offset, result);
                }
            };
            attempt = current;
            long started = System.nanoTime();
            try {
                HeapReserve.enterPlugins();
                try {
                    chosen.compute(current.job(), losses.at(current.job().point()), listener);
                } finally {
                    HeapReserve.leavePlugins();
                }
                resize(current.job(), (System.nanoTime() - started) / 1e9);
            } catch (ChildJvm.LostException e) {
                loss = e.fault();
            } catch (OutOfMemoryError e) {
                if (!containment.survivesFullHeap()) {
                    throw e;
                }
                HeapReserve.spend();
                loss = e;
            } catch (EngineException e) {
                // Cancelling kills a child, perhaps while it starts.
                if (!cancelled) {
                    throw e;
                }
            }
            return current.close();
        }

        private Worker chooseWorker() {
            if (worker instanceof LocalWorker && containment.hasLeft()) {
                dropWorker();
            }
            Worker chosen = worker;
            if (chosen == null) {
                chosen = containment.hasLeft()
                        ? new ChildWorker(workload, children)
                        : new LocalWorker(workload, containment.survivesFullHeap());
                worker = chosen;
            }
            return chosen;
        }

        private void dropWorker() {
            Worker dropped = worker;
            worker = null;
            if (dropped != null) {
                dropped.abandon();
            }
        }

        private void resize(Job done, double seconds) {
            if (done.isClosing()) {
                return;
            }
            int grown = Math.min(8 * (done.point() == point ? size : done.trials()), Block.MOST_TRIALS);
            size = (int) Math.max(1, Math.min(JOB_SECONDS / (seconds / done.trials()), grown));
            point = done.point();
        }

        private void settle(Attempt ended) {
            handIn(ended);
            if (loss != null) {
                blame(ended.place(), loss);
                dropWorker();
                loss = null;
            }
            // The rest stays with this thread, so that a step that may be innocent is the first of a new process.
            job = ended.rest().orElse(null);
            attempt = null;
        }

        /** Ctrl-C also kills child processes and the programs that allocators run, and that is no fault of theirs. */
        private void handIn(Attempt ended) {
            List<Block> results = ended.results();
            int at = ended.job().point();
            losses.noteResults(at, results, workload.columns().apply(at).size());
            work.accept(
                    at, cancelled ? results.stream().map(Block::withoutFailures).toList() : results);
        }

        private void blame(Place place, Throwable fault) {
            containment.noteLoss(fault);
            Scenario scenario = workload.scenario(place.point());
            NamedNetwork network = worker instanceof LocalWorker local ? local.atWork() : null;
            losses.add(
                    place,
                    StepFailure.of(fault, place, scenario, network),
                    fault instanceof TimeLimitException || place.runsAllAddedPlugins(scenario));
        }

        /** Gives up on this thread if the run is cancelled or its step has overrun. Returns the thread in its place. */
        WorkerThread watch() {
            Attempt current = attempt;
            if (givenUp || current == null) {
                return this;
            }
            boolean overdue = current.closeIfOverdue();
            givenUp = overdue || (cancelled && current.close());
            if (!givenUp) {
                return this;
            }
            Watchdog.leave(this);
            try {
                if (overdue) {
                    Scenario scenario = workload.scenario(current.job().point());
                    blame(current.place(), Watchdog.abandon(this, scenario.timeLimit()));
                }
                if (overdue || worker instanceof ChildWorker) {
                    dropWorker();
                }
                handIn(current);
                WorkerThread next =
                        new WorkerThread(work, worker, current.rest().orElse(null));
                next.unconfirmed = unconfirmed;
                next.waiting = waiting;
                next.start();
                return next;
            } catch (RuntimeException | Error e) {
                fail(e);
                return this;
            }
        }

        private void fail(Throwable trouble) {
            fatal.compareAndSet(null, trouble);
            cancel();
        }
    }
}
