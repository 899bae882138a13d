package org.relaylab.cli;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Budget;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.PreparedAllocator;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.core.experiment.CarriedProblem;
import org.relaylab.core.experiment.FrameSpec;
import org.relaylab.core.experiment.NetworkSource;
import org.relaylab.core.experiment.ProblemSpec;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.fading.Fading;
import org.relaylab.core.trial.PointPlugins;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.networks.DrawnNetwork;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Radio;
import org.relaylab.model.trial.Streams;
import org.relaylab.model.trial.Watchdog;

/** Draws the networks of one sweep point, with the limits that its first allocator meets. */
final class PointNetworks implements AutoCloseable {
    private final int point;
    private final Scenario scenario;
    private final PointPlugins plugins;
    private final FrameSpec frames;
    private @Nullable Fading fading;
    private int last = -1;

    PointNetworks(int point, Scenario scenario) {
        this.point = point;
        this.scenario = scenario;
        plugins = PointPlugins.of(scenario);
        frames = scenario.frames().orElse(FrameSpec.ONE);
    }

    int point() {
        return point;
    }

    /**
     * Returns a network, or throws a {@link ContractViolationException} that names the plugins.
     *
     * @param index counts the frames, trial after trial
     */
    DrawnNetwork draw(int index) {
        int trial = index / frames.total();
        if (fading == null || index <= last || trial != last / frames.total()) {
            fading = frames.fading(new Streams(scenario.seed(), trial));
        }
        last = index;
        Fading ofTrial = fading;
        try {
            return Watchdog.call(scenario.timeLimit(), () -> drawUnguarded(ofTrial, trial, index % frames.total()));
        } catch (RuntimeException | Error e) {
            Stream<Spec> limits =
                    scenario.specs().stream().filter(spec -> spec.offer().kind() == Kind.LIMIT);
            throw new ContractViolationException("trial " + trial + " could not be drawn: "
                    + Spec.describe(
                            e,
                            Stream.concat(scenario.source().specs().stream(), limits)
                                    .toList()));
        }
    }

    private DrawnNetwork drawUnguarded(Fading ofTrial, int trial, int frame) {
        NamedNetwork named = plugins.draw(ofTrial, frame);
        ProblemSpec spec = scenario.allocators().get(0).problem();
        Problem problem = plugins.problems().aimed(spec, named, new Streams(scenario.seed(), trial).ofFrame(frame));
        boolean destinationSends = scenario.allocators().stream()
                .map(each -> plugins.instances().get(each.problem().protocol(), Protocol.class))
                .anyMatch(protocol -> named.budget().under(protocol).destinationPool() != Budget.NO_POOL);
        return new DrawnNetwork(
                (destinationSends ? named.withDestinationPool() : named).posedAs(problem),
                CarriedProblem.of(spec, scenario.source().spectrum()),
                point,
                trial,
                scenario.frames().isPresent() ? OptionalInt.of(frame) : OptionalInt.empty(),
                PreparedAllocator.id(problem),
                layout(plugins, trial));
    }

    /** Returns where the nodes of a trial stand, unless its network comes from a file. */
    static Optional<Layout> layout(PointPlugins plugins, long trial) {
        Scenario scenario = plugins.scenario();
        if (!(scenario.source() instanceof NetworkSource.Drawn drawn)) {
            return Optional.empty();
        }
        return Optional.of(Radio.place(
                plugins.instances().get(drawn.geometry(), Geometry.class),
                drawn.band().relays(),
                drawn.users(),
                new Streams(scenario.seed(), trial)));
    }

    @Override
    public void close() {
        plugins.close();
    }
}
