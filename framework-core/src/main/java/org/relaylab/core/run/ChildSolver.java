package org.relaylab.core.run;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.relaylab.api.Allocation;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.run.TrialResult.Result;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.YamlWriter;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.plugins.Faults;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;
import org.relaylab.model.trial.AllocationData;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Records;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Watchdog;

/** A solver's copy in a child process. */
final class ChildSolver implements AutoCloseable {
    /** For reading a network, and for making the plugins at the first. */
    private static final long EXTRA_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Solver solver;
    private final ChildJvm child;

    /** A network file with one network. */
    private record Question(String file, long trial) implements Serializable {}

    /** An allocation that the child's referee has passed. */
    private record Answer(AllocationData paths, StoredScores scores, double seconds, Records records)
            implements Serializable {}

    ChildSolver(Solver solver) {
        this.solver = solver;
        child = new ChildJvm(
                new Copy(
                        PluginList.of(solver.jars()),
                        YamlWriter.inline(solver.subject().effective()),
                        YamlWriter.inline(solver.problem().effective()),
                        solver.problem()
                                .aim()
                                .map(aim -> YamlWriter.inline(aim.effective()))
                                .orElse(""),
                        fingerprint(solver),
                        solver.seed(),
                        solver.timeLimit().value()),
                Runtime.getRuntime().maxMemory());
        child.awaitStart();
    }

    /**
     * Returns the outcome, or why there is none.
     *
     * @throws ChildJvm.LostException if the network has cost the process
     */
    Result<RefereedOutcome> solve(NamedNetwork network, long trial) {
        Result<?> reply = ask(network, trial);
        if (!(reply.value() instanceof Answer answer)) {
            return new Result<>(null, reply.failure());
        }
        PosedProblem posed = solver.pose(network, trial);
        Demands demands = solver.demands(network, trial);
        Problem problem = demands.on(posed);
        StoredScores scores = answer.scores();
        Allocation allocation = answer.paths().allocation();
        if (!Double.isNaN(scores.bound())) {
            allocation = allocation.withBound(problem, scores.bound());
        }
        if (!Double.isNaN(scores.valueBound())) {
            allocation = allocation.withValueBound(problem, scores.valueBound());
        }
        return new Result<>(
                new RefereedOutcome(
                        posed, demands, allocation, scores.score(), new Seconds(answer.seconds()), answer.records()),
                "");
    }

    private Result<?> ask(NamedNetwork network, long trial) {
        try {
            Path file = Files.createTempFile("relaylab", ".jsonl");
            try {
                NetworkFile.write(file, 1, index -> network);
                child.send(new Question(file.toString(), trial));
                long patience = Watchdog.patienceNanos(solver.timeLimit());
                return (Result<?>) child.receive(Math.max(patience, patience + EXTRA_NANOS), solver.timeLimit());
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new EngineException("a network cannot be handed to a child process: " + IoErrors.cause(e) + ".");
        }
    }

    @Override
    public void close() {
        child.close();
    }

    private static String fingerprint(Solver solver) {
        return solver.subject().fingerprint() + solver.problem().fingerprint();
    }

    /** The solver's plugins as an experiment writes them. The aim is empty if the allocator has none of its own. */
    private record Copy(
            PluginList plugins,
            String allocator,
            String problem,
            String aim,
            String fingerprint,
            long seed,
            double timeLimit)
            implements ChildMain.Service {
        @Override
        public ChildMain.Session open(Path emptyFolder) {
            Host host = Host.ofWorkerProcess(plugins.load());
            Binder binder = host.get(Binder.class);
            Location at = Location.of(emptyFolder.resolve("options.yaml"));
            ProblemSpec scored = ProblemSpec.read((Node.Mapping) Documents.value(problem, at), binder);
            Solver solver = new Solver(
                    binder.plugin(Documents.value(allocator, at), Kind.ALLOCATOR, "allocator"),
                    aim.isEmpty()
                            ? scored
                            : scored.withAim(
                                    binder.plugin(Documents.value(aim, at), Kind.OBJECTIVE, "allocator.objective")),
                    seed,
                    new Seconds(timeLimit),
                    host.get(PluginInstances.Factory.class));
            if (!ChildSolver.fingerprint(solver).equals(fingerprint)) {
                throw new BadInputException("a plugin JAR or data file has changed since solving began");
            }
            return new Networks(solver);
        }
    }

    private record Networks(Solver solver) implements ChildMain.Session {
        @Override
        public void answer(Object request, Consumer<Serializable> replies) {
            Question question = (Question) request;
            Path file = Path.of(question.file());
            NamedNetwork network = NetworkFile.read(file, Optional.empty()).get(0);
            file.toFile().delete(); // The parent may be killed while it waits.
            replies.accept(judge(network, question.trial()));
        }

        private Result<Answer> judge(NamedNetwork network, long trial) {
            try {
                RefereedOutcome refereed = solver.judge(network, trial);
                return new Result<>(
                        new Answer(
                                AllocationData.of(refereed.allocation()),
                                StoredScores.of(refereed),
                                refereed.time().value(),
                                refereed.records()),
                        "");
            } catch (Throwable fault) {
                Faults.throwIfOutOfMemory(fault);
                return new Result<>(null, solver.describe(fault));
            } finally {
                // An interrupt that the plugin leaves behind would close the channel to the parent.
                Thread.interrupted();
            }
        }

        @Override
        public void close() {
            solver.close();
        }
    }
}
