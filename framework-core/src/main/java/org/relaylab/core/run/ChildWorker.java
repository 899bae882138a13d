package org.relaylab.core.run;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.core.trial.TrialResult;

/** Computes jobs in a child process. The child reports each step before it takes it, so a loss has a known place. */
final class ChildWorker implements Worker {
    private final Workload workload;
    private final ChildPool pool;
    private volatile @Nullable ChildJvm borrowed;
    private volatile boolean abandoned;

    /** A worker follows one that was lost, and a step that may be innocent must be the first of a new process. */
    private boolean isNew = true;

    private record Order(Job job, Map<Place, StepFailure> lost) implements Serializable {}

    private record Began(Place place, long patienceNanos) implements Serializable {}

    private record Advanced(int percent) implements Serializable {}

    private record Recorded(int allocator, int offset, TrialResult result) implements Serializable {}

    private record Done() implements Serializable {}

    ChildWorker(Workload workload, ChildPool pool) {
        this.workload = workload;
        this.pool = pool;
    }

    @Override
    public void compute(Job job, Map<Place, StepFailure> lost, Listener listener) {
        ChildJvm child =
                pool.take(isNew, () -> new Trials(workload.copy().orElseThrow().get(), PluginList.of(workload.jars())));
        isNew = false;
        borrowed = child;
        boolean finished = false;
        try {
            if (!abandoned) {
                compute(child, job, lost, listener);
            }
            finished = !abandoned;
        } finally {
            borrowed = null;
            pool.giveBack(child, finished);
        }
    }

    private void compute(ChildJvm child, Job job, Map<Place, StepFailure> lost, Listener listener) {
        child.awaitStart();
        Seconds limit = workload.scenario(job.point()).timeLimit();
        child.send(new Order(job, lost));
        long patience = Long.MAX_VALUE;
        while (true) {
            Object reply = child.receive(patience, limit);
            if (reply instanceof Began began) {
                // The clock is kept here, and not by the listener, since only this class can ask where the child hangs.
                patience = began.patienceNanos();
                listener.begin(began.place(), Long.MAX_VALUE);
            } else if (reply instanceof Advanced advanced) {
                listener.advance(advanced.percent() / 100.0);
            } else if (reply instanceof Recorded recorded) {
                listener.record(recorded.allocator(), recorded.offset(), recorded.result());
            } else {
                return;
            }
        }
    }

    @Override
    public void abandon() {
        abandoned = true;
        ChildJvm child = borrowed;
        if (child != null) {
            child.kill();
        }
    }

    @Override
    public void close() {
        // The pool closes its children.
    }

    private record Trials(Workload.Copy copy, PluginList plugins) implements ChildMain.Service {
        @Override
        public ChildMain.Session open(Path emptyFolder) {
            Host host = Host.ofWorkerProcess(plugins.load());
            return new Jobs(new LocalWorker(copy.read(host, emptyFolder), true));
        }
    }

    private record Jobs(Worker worker) implements ChildMain.Session {
        @Override
        public void answer(Object request, Consumer<Serializable> replies) {
            Order order = (Order) request;
            // The stream holds on to every object that it has sent, and a trial may repeat its steps without limit.
            Map<Serializable, Serializable> sent = new HashMap<>();
            worker.compute(order.job(), order.lost(), new Listener() {
                @Override
                public boolean begin(Place place, long patienceNanos) {
                    replies.accept(sent.computeIfAbsent(new Began(place, patienceNanos), began -> began));
                    return true;
                }

                @Override
                public void advance(double share) {
                    replies.accept(sent.computeIfAbsent(new Advanced((int) (100 * share)), advanced -> advanced));
                }

                @Override
                public void record(int allocator, int offset, TrialResult result) {
                    replies.accept(new Recorded(allocator, offset, result.portable()));
                }
            });
            replies.accept(new Done());
        }

        @Override
        public void close() {
            worker.close();
        }
    }
}
