package org.relaylab.core.run;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Bound;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.NetworkSource;
import org.relaylab.core.networks.NamedNetwork;
import org.relaylab.core.options.PluginInstances;
import org.relaylab.core.options.PointSetup;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.PluginJar;
import org.relaylab.core.trial.PosedProblem;
import org.relaylab.core.trial.Referee;
import org.relaylab.core.trial.RefereedOutcome;
import org.relaylab.core.trial.Streams;
import org.relaylab.core.trial.TimeLimitException;
import org.relaylab.core.trial.Watchdog;

/** One allocator under one protocol, for networks that the user brings. Each call is bounded in time. */
public final class Solver implements AutoCloseable {
    /** What a network is given where no experiment says otherwise. */
    public static final Seconds TIME_LIMIT = new Seconds(600);

    static final Hertz BANDWIDTH = new Hertz(1e6);

    private final Spec subject;
    private final Spec protocol;
    private final long seed;
    private final Seconds timeLimit;
    private final PluginInstances.Factory instanceFactory;
    private volatile PluginInstances instances;

    /** Makes a solver from an allocator or, for {@link #bound}, from a bound. */
    public Solver(Spec subject, Spec protocol, long seed, Seconds timeLimit, PluginInstances.Factory instanceFactory) {
        this.instanceFactory = instanceFactory;
        this.subject = subject;
        this.protocol = protocol;
        this.seed = seed;
        this.timeLimit = timeLimit;
        this.instances = instanceFactory.create(List.of(subject, protocol));
    }

    /** Lets the plugins refuse these networks before any is solved. */
    public void check(List<NamedNetwork> networks, Consumer<String> warnings) {
        try {
            Watchdog.call(Watchdog.startLimit(timeLimit), () -> {
                checkEachSize(networks, warnings);
                return networks;
            });
        } catch (TimeLimitException e) {
            throw subject.at()
                    .mistake("a plugin does not start: " + describe(e))
                    .because(e);
        }
    }

    private void checkEachSize(List<NamedNetwork> networks, Consumer<String> warnings) {
        Set<String> said = new HashSet<>();
        for (NetworkSource.Size size : NetworkSource.Size.among(networks)) {
            PointSetup setup = new PointSetup(
                    size.relays(),
                    size.subcarriers(),
                    BANDWIDTH,
                    size.budget(),
                    instances.get(protocol, Protocol.class),
                    warning -> {
                        if (said.add(warning)) {
                            warnings.accept(warning);
                        }
                    });
            instances.check(protocol, setup);
            instances.check(subject, setup);
        }
    }

    /** Solves a network with the random streams of a trial. Throws whatever the plugins throw. */
    public RefereedOutcome solve(NamedNetwork network, long trial) {
        return guarded(nextStep -> judge(network, trial));
    }

    /** Solves a network on this thread, with no watchdog. */
    RefereedOutcome judge(NamedNetwork network, long trial) {
        Allocator allocator = instances.get(subject, Allocator.class);
        return RefereedOutcome.of(allocator, pose(network, trial), BANDWIDTH);
    }

    /** Returns the rate of someone's allocation, or throws if it is not feasible. */
    public double score(NamedNetwork network, Allocation allocation) {
        return guarded(nextStep -> Referee.score(pose(network, 0), allocation));
    }

    /** Returns a network's upper bound, if one can be proved. */
    public OptionalDouble bound(NamedNetwork network) {
        return guarded(nextStep -> instances.get(subject, Bound.class).upperBound(pose(network, 0)));
    }

    /** Says what went wrong in a call: the plugin, its JAR, the cause and its own line. */
    public String describe(Throwable fault) {
        return Spec.describe(fault, List.of(subject, protocol));
    }

    PosedProblem pose(NamedNetwork network, long trial) {
        return new PosedProblem(
                network.network(),
                network.budget(),
                instances.get(protocol, Protocol.class),
                new Streams(seed, trial),
                timeLimit);
    }

    <T> T guarded(Function<Runnable, T> call) {
        try {
            return Watchdog.callInSteps(timeLimit, call);
        } catch (TimeLimitException e) {
            if (e.isStillRunning()) {
                // The thread that was left behind still uses the old instances.
                PluginInstances old = instances;
                instances = instanceFactory.create(List.of(subject, protocol));
                old.close();
            }
            throw e;
        }
    }

    Spec subject() {
        return subject;
    }

    Spec protocol() {
        return protocol;
    }

    long seed() {
        return seed;
    }

    Seconds timeLimit() {
        return timeLimit;
    }

    List<PluginJar> jars() {
        return Stream.of(subject, protocol)
                .flatMap(Spec::withParts)
                .map(spec -> spec.offer().jar())
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        instances.close();
    }
}
