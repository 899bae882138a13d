package org.relaylab.core.run;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Bound;
import org.relaylab.api.Feature;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.NetworkSource;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Problems;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.PluginJar;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.DeclaredFeatures;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.model.trial.TimeLimitException;
import org.relaylab.model.trial.Watchdog;

/** One allocator with its problem, for networks that the user brings. Each call is bounded in time. */
public final class Solver implements AutoCloseable {
    /** What a network is given where no experiment says otherwise. */
    public static final Seconds TIME_LIMIT = new Seconds(600);

    private final Spec subject;
    private final ProblemSpec problem;
    private final long seed;
    private final Seconds timeLimit;
    private final PluginInstances.Factory instanceFactory;
    private volatile PluginInstances instances;
    private volatile Problems problems;

    /** Makes a solver from an allocator or, for {@link #bound}, from a bound. */
    public Solver(
            Spec subject, ProblemSpec problem, long seed, Seconds timeLimit, PluginInstances.Factory instanceFactory) {
        this.instanceFactory = instanceFactory;
        this.subject = subject;
        this.problem = problem;
        this.seed = seed;
        this.timeLimit = timeLimit;
        this.instances = instanceFactory.create(specs());
        this.problems = new Problems(instances, Spectrum.DEFAULT, seed, timeLimit);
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
            problems.check(problem, subject, List.of(), size, warning -> {
                if (said.add(warning)) {
                    warnings.accept(warning);
                }
            });
        }
    }

    /** Solves a network with the random streams of a trial. Throws whatever the plugins throw. */
    public RefereedOutcome solve(NamedNetwork network, long trial) {
        return guarded(nextStep -> judge(network, trial));
    }

    /** Solves a network on this thread, with no watchdog. */
    RefereedOutcome judge(NamedNetwork network, long trial) {
        return problems.solve(subject, problem, network, trial);
    }

    /** Returns the outcome of someone's allocation, or throws if it is not feasible. */
    public RefereedOutcome referee(NamedNetwork network, Allocation allocation) {
        return guarded(nextStep -> RefereedOutcome.of(unused -> allocation, pose(network, 0), demands(network, 0)));
    }

    /** Returns the upper bound on a network's rate, if one can be proved. */
    public OptionalDouble bound(NamedNetwork network) {
        return prove(network, DeclaredFeatures::rateBoundStands, Bound::upperBound);
    }

    /** Returns the bound on a network's objective, if one can be proved. */
    public OptionalDouble valueBound(NamedNetwork network) {
        return prove(network, DeclaredFeatures::valueBoundStands, Bound::valueBound);
    }

    private OptionalDouble prove(
            NamedNetwork network,
            BiPredicate<Bound, Set<Feature>> stands,
            BiFunction<Bound, Problem, OptionalDouble> proof) {
        return guarded(nextStep -> {
            Bound bound = instances.get(subject, Bound.class);
            Problem posed = demands(network, 0).on(pose(network, 0));
            return stands.test(bound, posed.features()) ? proof.apply(bound, posed) : OptionalDouble.empty();
        });
    }

    /** Says what went wrong in a call: the plugin, its JAR, the cause and its own line. */
    public String describe(Throwable fault) {
        return Spec.describe(fault, specs());
    }

    PosedProblem pose(NamedNetwork network, long trial) {
        return problems.pose(problem, network, trial);
    }

    Demands demands(NamedNetwork network, long trial) {
        return problems.demands(problem, network, trial);
    }

    <T> T guarded(Function<Runnable, T> call) {
        try {
            return Watchdog.callInSteps(timeLimit, call);
        } catch (TimeLimitException e) {
            if (e.isStillRunning()) {
                // The thread that was left behind still uses the old instances.
                PluginInstances old = instances;
                instances = instanceFactory.create(specs());
                problems = new Problems(instances, Spectrum.DEFAULT, seed, timeLimit);
                old.close();
            }
            throw e;
        }
    }

    Spec subject() {
        return subject;
    }

    ProblemSpec problem() {
        return problem;
    }

    private List<Spec> specs() {
        return Stream.concat(Stream.of(subject), problem.specs().stream()).toList();
    }

    long seed() {
        return seed;
    }

    Seconds timeLimit() {
        return timeLimit;
    }

    List<PluginJar> jars() {
        return specs().stream()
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
