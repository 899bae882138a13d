package org.relaylab.core.run;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Bound;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.NetworkSource;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.networks.Solution;
import org.relaylab.core.options.PointSetup;
import org.relaylab.core.options.Spec;
import org.relaylab.core.options.Wiring;
import org.relaylab.core.trial.PosedProblem;
import org.relaylab.core.trial.Referee;
import org.relaylab.core.trial.Streams;
import org.relaylab.core.trial.TimeLimitException;
import org.relaylab.core.trial.Verdict;
import org.relaylab.core.trial.Watchdog;

/** One allocator under one protocol, for networks that the user brings. Each call is bounded in time. */
public final class Solver implements AutoCloseable {
    /** What a network is given where no experiment says otherwise. */
    public static final Seconds TIME_LIMIT = new Seconds(600);

    private static final Hertz BANDWIDTH = new Hertz(1e6);

    private final Spec subject;
    private final Spec protocol;
    private final long seed;
    private final Seconds timeLimit;
    private final Wiring wiring;
    private @Nullable TimeLimitException retirement;

    /** Makes a solver from an allocator or, for {@link #bound}, from a bound. */
    public Solver(Spec subject, Spec protocol, long seed, Seconds timeLimit) {
        this.subject = subject;
        this.protocol = protocol;
        this.seed = seed;
        this.timeLimit = timeLimit;
        this.wiring = new Wiring(List.of(subject, protocol));
    }

    /** Lets the plugins refuse these networks before any is solved. */
    public void check(List<NamedNetwork> networks, Consumer<String> warnings) {
        Set<String> said = new HashSet<>();
        for (NetworkSource.Size size : NetworkSource.Size.among(networks)) {
            PointSetup setup = new PointSetup(
                    size.relays(),
                    size.subcarriers(),
                    BANDWIDTH,
                    size.budget(),
                    wiring.get(protocol, Protocol.class),
                    warning -> {
                        if (said.add(warning)) {
                            warnings.accept(warning);
                        }
                    });
            wiring.check(protocol, setup);
            wiring.check(subject, setup);
        }
    }

    /** Solves a network with the random streams of a trial. Throws whatever the plugins throw. */
    public Verdict solve(NamedNetwork network, long trial) {
        return guarded(nextStep -> judge(network, trial));
    }

    private Verdict judge(NamedNetwork network, long trial) {
        Allocator allocator = wiring.get(subject, Allocator.class);
        return Verdict.of(allocator, pose(network, trial), BANDWIDTH);
    }

    /**
     * Solves each network, as trial 0, 1 and so on. With repeats, it goes through all of them again and again, and a
     * solution's time is its median.
     *
     * @param faults hears what a plugin threw, besides the solution's own message
     */
    public List<Solution> solveAll(List<NamedNetwork> networks, int repeats, Consumer<Throwable> faults) {
        Verdict[] verdicts = new Verdict[networks.size()];
        String[] errors = new String[networks.size()];
        double[][] seconds = new double[networks.size()][repeats];
        long count = (long) repeats * networks.size();
        AtomicLong done = new AtomicLong();
        // Solves stay on one thread until one fails: changing threads cools the caches, which shows in the times.
        Function<Runnable, Long> solveTheRest = nextStep -> {
            for (; done.get() < count; done.incrementAndGet()) {
                nextStep.run();
                int index = (int) (done.get() % networks.size());
                if (errors[index] == null) {
                    Verdict verdict = judge(networks.get(index), index);
                    verdict.problem().checkpoint(); // A thread that was left behind must record nothing.
                    verdicts[index] = verdict;
                    seconds[index][(int) (done.get() / networks.size())] =
                            verdict.time().value();
                }
            }
            return count;
        };
        while (done.get() < count) {
            try {
                guarded(solveTheRest);
            } catch (RuntimeException | Error e) {
                int index = (int) (done.getAndIncrement() % networks.size());
                if (errors[index] == null) {
                    errors[index] = describe(e);
                    faults.accept(e);
                }
            }
        }
        return IntStream.range(0, networks.size())
                .mapToObj(index -> new Solution(
                        networks.get(index),
                        subject.name(),
                        protocol.name(),
                        errors[index] == null
                                ? Optional.of(verdicts[index].withTime(median(seconds[index])))
                                : Optional.empty(),
                        Objects.requireNonNullElse(errors[index], "")))
                .toList();
    }

    private static Seconds median(double[] seconds) {
        Arrays.sort(seconds);
        return new Seconds((seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2);
    }

    /** Returns the rate of someone's allocation, or throws if it is not feasible. */
    public double score(NamedNetwork network, Allocation allocation) {
        return guarded(nextStep -> Referee.score(pose(network, 0), allocation));
    }

    /** Returns a network's upper bound, if one can be proved. */
    public OptionalDouble bound(NamedNetwork network) {
        return guarded(nextStep -> wiring.get(subject, Bound.class).upperBound(pose(network, 0)));
    }

    /** Says what went wrong in a call: the plugin, its JAR, the cause and its own line. */
    public String describe(Throwable fault) {
        return Spec.describe(fault, List.of(subject, protocol));
    }

    private PosedProblem pose(NamedNetwork network, long trial) {
        return new PosedProblem(
                network.network(),
                network.budget(),
                wiring.get(protocol, Protocol.class),
                new Streams(seed, trial),
                timeLimit);
    }

    private <T> T guarded(Function<Runnable, T> call) {
        if (retirement != null) {
            throw retirement;
        }
        try {
            return Watchdog.callInSteps(timeLimit, call);
        } catch (TimeLimitException e) {
            // Each further call could leave another thread spinning.
            retirement = e.isStillRunning() ? e : null;
            throw e;
        }
    }

    @Override
    public void close() {
        wiring.close();
    }
}
