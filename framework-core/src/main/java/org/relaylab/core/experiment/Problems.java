package org.relaylab.core.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocator;
import org.relaylab.api.Constraint;
import org.relaylab.api.Limit;
import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Mistakes;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.PointSetup;
import org.relaylab.host.options.Spec;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.DeclaredVariables;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.ProfitSearch;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.RateProbe;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.model.trial.Streams;

/** Poses problems with one worker's plugin instances. Every command and engine poses its problems here. */
public final class Problems {
    private final PluginInstances instances;
    private final Spectrum spectrum;
    private final long seed;
    private final Seconds timeLimit;
    private final Optional<FrameSpec> frames;
    private final List<Scenario.LabelledMetric> metrics;
    private @Nullable LastLimits last;

    /** Constraints compare by identity, so a trial's allocators must share them for its bound to be proved only once. */
    private record LastLimits(LimitsOf question, List<Constraint> constraints) {}

    private record LimitsOf(NamedNetwork network, Randomness streams, Spec protocol, List<Spec> limits) {}

    /** Prepares to pose the problems of a sweep point, whose plugins are all among the instances. */
    public Problems(PluginInstances instances, Scenario point) {
        this.instances = instances;
        spectrum = point.source().spectrum();
        seed = point.seed();
        timeLimit = point.timeLimit();
        frames = point.frames();
        metrics = point.metrics();
    }

    /** Returns the random numbers of a plain trial. */
    public Streams streams(long trial) {
        return new Streams(seed, trial);
    }

    /** Returns whether a metric reads the allocators' bounds. A point with no metrics is solved to be shown, with its bound. */
    boolean wantsBound() {
        return metrics.isEmpty()
                || metrics.stream()
                        .anyMatch(metric ->
                                instances.get(metric.spec(), Metric.class).readsBound());
    }

    /** Returns whether a problem gets a bound only because a metric reads it. Under a priced form, it always gets one. */
    boolean provesOnDemand(ProblemSpec spec) {
        Protocol protocol = instances.get(spec.protocol(), Protocol.class);
        return PluginInstances.asking(
                spec.protocol(),
                () -> (protocol.pricedForm().isEmpty() || !protocol.variables().isEmpty()) && wantsBound());
    }

    /**
     * Lets a problem's plugins, and the one that is to solve it, refuse a size of network.
     *
     * @param solver an allocator or a bound
     * @param others further plugins that meet this problem, such as metrics
     * @return the set-up that answers are scored in
     * @throws BadInputException with every refusal
     */
    public Setup check(
            ProblemSpec spec, Spec solver, List<Spec> others, NetworkSource.Size size, Consumer<String> warnings) {
        Protocol protocol = instances.get(spec.protocol(), Protocol.class);
        PointSetup scored = new PointSetup(
                size.relays(),
                size.subcarriers(),
                size.users(),
                size.listeners(),
                spectrum,
                PluginInstances.asking(spec.protocol(), () -> size.budget().under(protocol)),
                protocol,
                size.hasLimits() || !spec.limits().isEmpty(),
                objective(spec),
                spec.minRates(size.users()),
                frames.map(episode -> episode.frames(instances)),
                warnings);
        var unused = PluginInstances.asking(spec.protocol(), () -> {
            DeclaredVariables.require(scored);
            return scored.features();
        });
        Mistakes mistakes = new Mistakes();
        Stream.concat(spec.specs().stream().filter(plugin -> !spec.aim().equals(Optional.of(plugin))), others.stream())
                .forEach(plugin -> mistakes.check(() -> instances.check(plugin, scored)));
        mistakes.read(() -> scored.with(aim(spec)))
                .ifPresent(aimed -> Stream.concat(spec.aim().stream(), Stream.of(solver))
                        .forEach(plugin -> mistakes.check(() -> instances.check(plugin, aimed))));
        mistakes.throwIfAny();
        return scored;
    }

    /** Refuses a protocol that bounds its rate, such as a formula, if samples on a network show a fault. */
    public void probeRates(ProblemSpec spec, Supplier<NamedNetwork> sample) {
        Protocol protocol = instances.get(spec.protocol(), Protocol.class);
        if (PluginInstances.asking(spec.protocol(), protocol::upperRate).isEmpty()) {
            return;
        }
        NamedNetwork network;
        try {
            network = sample.get();
        } catch (RuntimeException | Error leftToTheTrials) {
            return;
        }
        var unused = PluginInstances.asking(spec.protocol(), () -> {
            new RateProbe(protocol).require(network.network(), network.budget().under(protocol));
            return protocol;
        });
    }

    /**
     * Spot-checks the priced form of a protocol from an added JAR, and returns its refusal if a profit is too low. A
     * plugin that throws is not judged here, since that costs only the trials in which it does.
     */
    public Optional<BadInputException> refutePricedForm(ProblemSpec spec, Supplier<NamedNetwork> sample) {
        return spec.addedProtocol().flatMap(name -> {
            try {
                NamedNetwork network = sample.get();
                return new ProfitSearch(instances.get(spec.protocol(), Protocol.class))
                        .spotCheck(network.network(), network.budget())
                        .map(why -> spec.protocol().at().mistake(name + ": " + why));
            } catch (RuntimeException | Error leftToTheTrials) {
                return Optional.empty();
            }
        });
    }

    /** Lets an allocator solve a trial's network, and referees its answer. */
    public RefereedOutcome solve(Spec allocator, ProblemSpec spec, NamedNetwork network, Randomness streams) {
        Allocator instance = instances.get(allocator, Allocator.class);
        Demands demands = demands(spec, network, streams);
        Objective aim = aim(spec);
        // Last, since it starts the allocator's clock.
        PosedProblem posed = pose(spec, network, streams);
        return RefereedOutcome.of(instance, posed, demands, aim);
    }

    /** Returns a network's problem as an allocator is given it. */
    public Problem aimed(ProblemSpec spec, NamedNetwork network, Randomness streams) {
        Problem scored = demands(spec, network, streams).on(pose(spec, network, streams));
        return spec.aim().isPresent() ? scored.with(aim(spec)) : scored;
    }

    /** Returns a network's problem without its {@link #demands}, and starts its clock. */
    public PosedProblem pose(ProblemSpec spec, NamedNetwork network, Randomness streams) {
        return new PosedProblem(
                network.network(),
                network.budget(),
                instances.get(spec.protocol(), Protocol.class),
                spectrum,
                streams,
                timeLimit,
                instances::describe,
                this::wantsBound);
    }

    /** Returns the objective, the least rates and the limits. Those that come with the network hold beside the others. */
    public Demands demands(ProblemSpec spec, NamedNetwork network, Randomness streams) {
        return new Demands(
                spec.limits().isEmpty() ? network.limits() : limits(spec, network, streams),
                objective(spec),
                spec.minRates(network.network().users()));
    }

    private List<Constraint> limits(ProblemSpec spec, NamedNetwork network, Randomness streams) {
        LimitsOf question = new LimitsOf(network, streams, spec.protocol(), spec.limits());
        if (last == null || !last.question().equals(question)) {
            List<Constraint> all = new ArrayList<>(network.limits());
            spec.limits()
                    .forEach(limit -> all.addAll(constraints(
                            instances.get(limit, Limit.class),
                            "the limit '" + limit.name() + "'",
                            pose(spec, network, streams))));
            last = new LastLimits(question, List.copyOf(all));
        }
        return last.constraints();
    }

    private Objective objective(ProblemSpec spec) {
        return spec.objective()
                .map(given -> instances.get(given, Objective.class))
                .orElse(Objective.sumRate());
    }

    /** Returns what a problem's allocator aims at. */
    public Objective aim(ProblemSpec spec) {
        return spec.aim().map(own -> instances.get(own, Objective.class)).orElseGet(() -> objective(spec));
    }

    /** Returns a limit's constraints on a problem, if they fit its network. Messages call the limit by this name. */
    public static List<Constraint> constraints(Limit limit, String name, Problem problem) {
        List<Constraint> constraints = limit.constraints(problem);
        if (Objects.isNull(constraints) || constraints.stream().anyMatch(Objects::isNull)) {
            throw new ContractViolationException(
                    name + " gives null. Return a list of constraints, which may be empty");
        }
        for (Constraint constraint : constraints) {
            if (!constraint.fits(problem.network())) {
                throw new ContractViolationException(name + " made the constraint '" + constraint.name()
                        + "' for a network of another size. Make it with Constraint.of(name, problem.network(), most)");
            }
        }
        return constraints;
    }
}
