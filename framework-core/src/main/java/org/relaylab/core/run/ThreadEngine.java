package org.relaylab.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.document.BadInputException;
import org.relaylab.core.document.Digits;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.plugins.Faults;
import org.relaylab.core.store.Block;
import org.relaylab.core.trial.FoulException;
import org.relaylab.core.trial.TimeLimitException;
import org.relaylab.core.trial.Watchdog;

/**
 * Computes jobs on this machine's cores. The calling thread is the watchdog: a plugin that overruns its time limit is
 * retired, and its worker, which cannot be stopped, is left behind as a daemon and replaced.
 */
public final class ThreadEngine implements Engine {
    /** What a job should take: about the most work that a killed run loses. */
    private static final double JOB_SECONDS = 0.5;

    private static final long WATCH_MILLIS = 50;

    private final Experiment experiment;
    private final List<Worker> workers = new ArrayList<>();
    private final Map<String, String> retired = new ConcurrentHashMap<>();
    private final Queue<Job> unfinished = new ConcurrentLinkedQueue<>();
    private final AtomicReference<Throwable> fatal = new AtomicReference<>();
    private volatile boolean cancelled;

    /** Makes an engine, or refuses more threads than there is memory for. */
    public ThreadEngine(Experiment experiment, int threads) {
        // A worker holds a network while it is drawn, its copy, and an allocator's priced gains.
        if (3L * Double.BYTES * experiment.mostGains() * threads
                > Runtime.getRuntime().maxMemory() * 0.8) {
            throw new BadInputException("with " + Digits.count(threads, "thread")
                    + ", networks of this size would not fit: " + Faults.memoryMend());
        }
        this.experiment = experiment;
        for (int i = 0; i < threads; i++) {
            workers.add(new Worker(experiment, retired));
        }
    }

    @Override
    public void run(Work work) {
        List<Shift> shifts = new ArrayList<>(
                workers.stream().map(worker -> start(worker, work)).toList());
        while (awaitAny(shifts)) {
            for (int i = 0; i < shifts.size(); i++) {
                Shift shift = shifts.get(i);
                if (shift.watch() && !cancelled) {
                    workers.set(i, new Worker(experiment, retired));
                    shifts.set(i, start(workers.get(i), work));
                }
            }
        }
        Throwable trouble = fatal.get();
        if (trouble instanceof Error error) {
            throw error;
        } else if (trouble != null) {
            throw (RuntimeException) trouble;
        }
    }

    /** Waits a moment for a shift that is still at work. Returns false if there is none. */
    private boolean awaitAny(List<Shift> shifts) {
        Optional<Shift> busy = shifts.stream()
                .filter(shift -> !shift.givenUp && shift.isAlive())
                .findFirst();
        try {
            if (busy.isPresent()) {
                busy.get().join(WATCH_MILLIS);
            }
        } catch (InterruptedException e) {
            cancel();
        }
        return busy.isPresent();
    }

    private Shift start(Worker worker, Work work) {
        Shift shift = new Shift(worker, work);
        shift.setDaemon(true);
        shift.start();
        return shift;
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public void close() {
        workers.forEach(Worker::close);
    }

    /** One worker's thread for one call of {@link #run}. */
    private final class Shift extends Thread {
        private final Worker worker;
        private final Work work;
        private volatile @Nullable Attempt current;
        private boolean givenUp;

        Shift(Worker worker, Work work) {
            super("relaylab-worker");
            this.worker = worker;
            this.work = work;
        }

        @Override
        public void run() {
            failRunOnError(this::doJobs);
        }

        private void doJobs() {
            int size = 1;
            int point = -1;
            while (!cancelled) {
                Job job = unfinished.poll();
                job = job != null
                        ? job
                        : work.next((int) Math.max(1, Math.min(size, work.trialsLeft() / (2L * workers.size()))))
                                .orElse(null);
                if (job == null) {
                    return;
                }
                Attempt attempt = new Attempt(
                        job, experiment.plan().points().get(job.point()).columns());
                current = attempt;
                long started = System.nanoTime();
                worker.compute(attempt);
                if (!attempt.close()) {
                    return;
                }
                handIn(attempt);
                double perTrial = (System.nanoTime() - started) / 1e9 / job.trials();
                int grown = Math.min(8 * (job.point() == point ? size : job.trials()), Block.MOST_TRIALS);
                size = (int) Math.max(1, Math.min(JOB_SECONDS / perTrial, grown));
                point = job.point();
            }
        }

        /** Gives up on this shift if the run is cancelled or its step has overrun. Returns whether it did just now. */
        boolean watch() {
            Attempt attempt = current;
            if (givenUp || attempt == null) {
                return false;
            }
            Optional<Step> overdue = attempt.closeIfOverdue();
            givenUp = overdue.isPresent() || (cancelled && attempt.close());
            if (givenUp) {
                failRunOnError(() -> {
                    overdue.ifPresent(step -> retire(step, attempt));
                    handIn(attempt);
                });
            }
            return givenUp;
        }

        /** Ctrl-C also kills the programs that allocators run, and that is no fault of theirs. */
        private void handIn(Attempt attempt) {
            List<Block> results = attempt.results();
            work.accept(
                    attempt.job().point(),
                    cancelled ? results.stream().map(Block::withoutFailures).toList() : results);
        }

        private void retire(Step step, Attempt attempt) {
            TimeLimitException stuck = Watchdog.abandon(
                    this, experiment.scenario(attempt.job().point()).timeLimit());
            FoulException retirement =
                    new FoulException(stuck.getMessage() + ". It did not return, so it was retired for the rest of"
                            + " this run; with problem.checkpoint() in its loops, only the slow trials would fail");
            retirement.setStackTrace(stuck.getStackTrace());
            retired.putIfAbsent(step.name(), step.describe(retirement));
            unfinished.add(attempt.rest());
            // Its close may wait for the call that hangs.
            Thread closer = new Thread(worker::close, "relaylab-closer");
            closer.setDaemon(true);
            closer.start();
        }

        private void failRunOnError(Runnable task) {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                fatal.compareAndSet(null, e);
                cancel();
            }
        }
    }
}
