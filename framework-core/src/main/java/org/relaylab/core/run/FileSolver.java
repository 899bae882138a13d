package org.relaylab.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.units.Seconds;
import org.relaylab.host.plugins.Faults;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.Solution;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.TimeLimitException;

/**
 * Solves each network of a file, as trial 0, 1 and so on. A network on which the allocator hangs, ends its process or
 * fills the heap fails alone, as a trial of a run does.
 */
public final class FileSolver {
    private final Solver solver;
    private final List<NamedNetwork> networks;
    private final Consumer<Throwable> faults;
    private final long count;
    private final AtomicLong done = new AtomicLong();
    private final RefereedOutcome[] outcomes;
    private final String[] errors;
    private final double[][] seconds;
    private @Nullable ChildSolver child;
    private int losses;

    /**
     * Prepares the work.
     *
     * @param repeats how often to go through all networks; a solution's time is its median
     * @param faults hears what a plugin threw, besides the solution's own message
     */
    public FileSolver(Solver solver, List<NamedNetwork> networks, int repeats, Consumer<Throwable> faults) {
        this.solver = solver;
        this.networks = networks;
        this.faults = faults;
        count = (long) repeats * networks.size();
        outcomes = new RefereedOutcome[networks.size()];
        errors = new String[networks.size()];
        seconds = new double[networks.size()][repeats];
    }

    /** Returns a solution for each network. */
    public List<Solution> solve(Consumer<String> notices) {
        try (Containment containment = new Containment(solver.jars(), notices)) {
            while (done.get() < count) {
                if (containment.hasLeft()) {
                    solveOneInChild(containment);
                } else {
                    solveHereUntilOneFails(containment);
                }
            }
        } finally {
            if (child != null) {
                child.close();
            }
        }
        return IntStream.range(0, networks.size()).mapToObj(this::solution).toList();
    }

    /** Solves stay on one thread: changing threads cools the caches, which shows in the times. */
    private void solveHereUntilOneFails(Containment containment) {
        try {
            solver.guarded(nextStep -> {
                while (done.get() < count) {
                    nextStep.run();
                    HeapReserve.growIfNeeded();
                    if (errors[index()] == null) {
                        RefereedOutcome refereed = judge(containment);
                        refereed.problem().checkpoint(); // A thread that was left behind must record nothing.
                        record(refereed);
                    }
                    done.incrementAndGet();
                }
                return count;
            });
        } catch (RuntimeException | Error e) {
            boolean hangs = e instanceof TimeLimitException late && late.isStillRunning();
            if (hangs || containment.hasLeft()) {
                lose(containment, e);
            } else {
                fail(solver.describe(e), e);
            }
            done.incrementAndGet();
        }
    }

    /** The reserve is freed on the plugin's thread, since handing an error to another thread takes memory too. */
    private RefereedOutcome judge(Containment containment) {
        try {
            try {
                return solver.judge(networks.get(index()), index());
            } catch (RuntimeException | Error e) {
                Faults.throwIfOutOfMemory(e);
                throw e;
            }
        } catch (OutOfMemoryError e) {
            if (containment.survivesFullHeap()) {
                HeapReserve.spend();
            }
            throw e;
        }
    }

    private void solveOneInChild(Containment containment) {
        if (errors[index()] == null) {
            if (child == null) {
                child = new ChildSolver(solver);
            }
            try {
                TrialResult.Result<RefereedOutcome> result = child.solve(networks.get(index()), index());
                RefereedOutcome refereed = result.value();
                if (refereed == null) {
                    errors[index()] = result.failure();
                } else {
                    record(refereed);
                }
            } catch (ChildJvm.LostException e) {
                child = null;
                lose(containment, e.fault());
            }
        }
        done.incrementAndGet();
    }

    private int index() {
        return (int) (done.get() % networks.size());
    }

    private void record(RefereedOutcome refereed) {
        outcomes[index()] = refereed;
        seconds[index()][(int) (done.get() / networks.size())] = refereed.time().value();
    }

    private void fail(String failure, Throwable fault) {
        if (errors[index()] == null) {
            errors[index()] = failure;
            faults.accept(fault);
        }
    }

    private void lose(Containment containment, Throwable fault) {
        containment.noteLoss(fault);
        String failure = solver.describe(fault);
        fail(failure, fault);
        if (++losses >= Losses.MOST_IN_VAIN && Arrays.stream(outcomes).allMatch(Objects::isNull)) {
            Arrays.setAll(errors, index -> Objects.requireNonNullElse(errors[index], Losses.notTried(failure)));
        }
    }

    private Solution solution(int index) {
        return new Solution(
                networks.get(index),
                solver.subject().name(),
                solver.problem().protocol().name(),
                errors[index] == null
                        ? Optional.of(outcomes[index].withTime(median(seconds[index])))
                        : Optional.empty(),
                Objects.requireNonNullElse(errors[index], ""));
    }

    private static Seconds median(double[] seconds) {
        // Commons Math has a median, but loading its classes slows the start of every `solve`.
        Arrays.sort(seconds);
        return new Seconds((seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2);
    }
}
