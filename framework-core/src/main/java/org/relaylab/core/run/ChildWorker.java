package org.relaylab.core.run;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Sha256;
import org.relaylab.host.options.PluginInstances;

/** Computes jobs in a child process. The child reports each step before it takes it, so a loss has a known place. */
final class ChildWorker implements Worker {
    private final Experiment experiment;
    private final ChildJvm child;
    private boolean started;

    private record Order(Job job, Map<Place, String> lost) implements Serializable {}

    private record Began(Place place, long patienceNanos) implements Serializable {}

    private record Recorded(int allocator, int offset, TrialResult result) implements Serializable {}

    private record Done() implements Serializable {}

    ChildWorker(Experiment experiment, long heapBytes) {
        this.experiment = experiment;
        this.child = new ChildJvm(
                new Trials(experiment.yaml(Path::toString), PluginList.of(experiment.jars()), keysOf(experiment)),
                heapBytes);
    }

    @Override
    public void compute(Job job, Map<Place, String> lost, Listener listener) {
        if (!started) {
            child.awaitStart();
            started = true;
        }
        Seconds limit = experiment.scenario(job.point()).timeLimit();
        child.send(new Order(job, lost));
        long patience = Long.MAX_VALUE;
        while (true) {
            Object reply = child.receive(patience, limit);
            if (reply instanceof Began began) {
                // The clock is kept here, and not by the listener, since only this class can ask where the child hangs.
                patience = began.patienceNanos();
                listener.begin(began.place(), Long.MAX_VALUE);
            } else if (reply instanceof Recorded recorded) {
                listener.record(recorded.allocator(), recorded.offset(), recorded.result());
            } else {
                return;
            }
        }
    }

    @Override
    public void abandon() {
        child.kill();
    }

    @Override
    public void close() {
        child.close();
    }

    /** Returns a hash of the keys that an experiment's values are stored under, and so of all their inputs. */
    private static String keysOf(Experiment experiment) {
        return Sha256.of(experiment.plan().points().toString());
    }

    /** The experiment, as the child reads it again. */
    private record Trials(String yaml, PluginList plugins, String keys) implements ChildMain.Service {
        @Override
        public ChildMain.Session open(Path emptyFolder) {
            Node.Mapping document =
                    (Node.Mapping) Documents.yaml(yaml, Location.of(emptyFolder.resolve("experiment.yaml")));
            Host host = Host.ofWorkerProcess(plugins.load());
            Experiment experiment =
                    host.get(ExperimentReader.class).read(document.without("plugins"), "experiment", List.of());
            if (!keysOf(experiment).equals(keys)) {
                throw new BadInputException("a plugin JAR or data file has changed since the run began");
            }
            return new Jobs(new LocalWorker(experiment, true, host.get(PluginInstances.Factory.class)));
        }
    }

    private record Jobs(Worker worker) implements ChildMain.Session {
        @Override
        public void answer(Object request, Consumer<Serializable> replies) {
            Order order = (Order) request;
            // The stream holds on to every object that it has sent, and splitting repeats two steps without limit.
            Map<Began, Began> sent = new HashMap<>();
            worker.compute(order.job(), order.lost(), new Listener() {
                @Override
                public boolean begin(Place place, long patienceNanos) {
                    replies.accept(sent.computeIfAbsent(new Began(place, patienceNanos), began -> began));
                    return true;
                }

                @Override
                public void record(int allocator, int offset, TrialResult result) {
                    replies.accept(new Recorded(allocator, offset, result));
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
