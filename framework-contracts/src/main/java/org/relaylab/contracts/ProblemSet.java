package org.relaylab.contracts;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.relaylab.api.Allocator;
import org.relaylab.api.Constraint;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.api.units.Watts;
import org.relaylab.host.options.PointSetup;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Spectrum;
import org.relaylab.model.trial.States;

/**
 * Networks under a protocol and an objective: all that makes a sweep point.
 *
 * @param objective the variant's, or the one under test
 * @param constraints those of the limit under test
 */
record ProblemSet(
        Networks networks,
        Variant variant,
        String protocolName,
        Protocol protocol,
        Objective objective,
        List<Constraint> constraints,
        Seconds timeLimit) {
    static final Hertz BANDWIDTH = new Hertz(1e6);

    private static final Spectrum SPECTRUM = new Spectrum(BANDWIDTH, Optional.of(new Watts(Networks.NOISE)));

    ProblemSet with(Objective other) {
        return new ProblemSet(networks, variant, protocolName, protocol, other, constraints, timeLimit);
    }

    ProblemSet with(List<Constraint> others) {
        return new ProblemSet(networks, variant, protocolName, protocol, objective, others, timeLimit);
    }

    /** Returns the same problems with the paper's objective, and with no least rate. */
    ProblemSet forSumRate() {
        return new ProblemSet(
                networks, variant.forSumRate(), protocolName, protocol, Objective.sumRate(), constraints, timeLimit);
    }

    boolean isPriced() {
        return objective.priced(networks.users(), BANDWIDTH).isPresent();
    }

    NamedNetwork draw(int trial) {
        Network network = networks.draw(trial);
        List<Constraint> limits =
                variant.limit().isPresent() ? variant.drawLimits(networks, network, trial) : constraints;
        return new NamedNetwork("trial-" + trial, network, networks.budget(), limits);
    }

    Problem pose(int trial) {
        NamedNetwork drawn = draw(trial);
        return demands(drawn).on(pose(drawn, trial));
    }

    RefereedOutcome solve(Allocator allocator, int trial) {
        NamedNetwork drawn = draw(trial);
        return RefereedOutcome.of(allocator, pose(drawn, trial), demands(drawn));
    }

    /** Solves a network as a frame of an episode, which its states tighten. */
    RefereedOutcome solve(Allocator allocator, int trial, Frame frame, States states) {
        NamedNetwork drawn = draw(trial);
        Problem tight = states.tighten(demands(drawn).on(pose(drawn, trial).in(frame)));
        NamedNetwork left = new NamedNetwork(drawn.name(), drawn.network(), tight.budget(), tight.limits());
        return RefereedOutcome.of(allocator, pose(left, trial).in(frame), Demands.of(tight));
    }

    private PosedProblem pose(NamedNetwork drawn, int trial) {
        return new PosedProblem(
                drawn.network(), drawn.budget(), protocol, SPECTRUM, Networks.streams(trial), timeLimit);
    }

    private Demands demands(NamedNetwork drawn) {
        return new Demands(drawn.limits(), objective, minRates());
    }

    private List<Double> minRates() {
        return variant.minRate() > 0 ? Collections.nCopies(networks.users(), variant.minRate()) : List.of();
    }

    Setup setup() {
        return setup(Optional.empty());
    }

    Setup setup(Optional<Frames> frames) {
        return new PointSetup(
                networks.relays(),
                networks.subcarriers(),
                networks.users(),
                networks.listeners(),
                SPECTRUM,
                networks.budget(),
                protocol,
                variant.limit().isPresent(),
                objective,
                minRates(),
                frames,
                warning -> {});
    }

    String describe() {
        return "a network with " + networks.name() + variant.describe() + ", under " + protocolName;
    }
}
