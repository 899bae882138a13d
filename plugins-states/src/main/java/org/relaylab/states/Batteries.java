package org.relaylab.states;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Draws;
import org.relaylab.api.Frame;
import org.relaylab.api.Frames;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;
import org.relaylab.api.State;
import org.relaylab.api.units.Joules;
import org.relaylab.api.units.Watts;

/**
 * A node sends in one slot, so it may use energy / (T/2) watts, and pays T/2 times what it used. Then, with the probability
 * q, it gains harvest·T/q, up to its capacity.
 */
final class Batteries implements State {
    private static final ArrayColumn RELAYS = ArrayColumn.of("energy", ArrayColumn.Kind.AMOUNT, "J", ArrayAxis.RELAY);
    private static final ArrayColumn SOURCE = ArrayColumn.of("sourceEnergy", ArrayColumn.Kind.AMOUNT, "J");
    private static final ArrayColumn DESTINATION = ArrayColumn.of("destinationEnergy", ArrayColumn.Kind.AMOUNT, "J");

    enum Nodes {
        RELAYS,
        SOURCE,
        ALL
    }

    record Options(
            @Option(
                    doc = "Which nodes have one: the relays, the source, or all, with a destination that sends.",
                    orElse = "relays")
            Nodes nodes,

            @Option(doc = "The most energy that a battery holds.")
            Joules capacity,

            @Option(doc = "The mean power that each battery harvests.")
            Watts harvest,

            @Option(doc = "The share of the frames in which energy arrives: above 0, and at most 1.", orElse = "1")
            double probability) {
        Options {
            if (!(probability > 0 && probability <= 1)) {
                throw new IllegalArgumentException(
                        "probability is " + probability + ". Give one above 0 and at most 1, such as 0.5");
            }
        }
    }

    /** The battery of a pool of the budget, and its place in an array. */
    private record Battery(int pool, String array, int index) {}

    private final Options options;
    private final double capacity;

    Batteries(Options options) {
        this.options = options;
        capacity = options.capacity().value();
    }

    @Override
    public List<ArrayColumn> arrays() {
        return switch (options.nodes()) {
            case RELAYS -> List.of(RELAYS);
            case SOURCE -> List.of(SOURCE);
            case ALL -> List.of(RELAYS, SOURCE, DESTINATION);
        };
    }

    @Override
    public void check(Setup setup) {
        if (setup.budget().isTotal()) {
            throw new IllegalArgumentException(
                    "a battery belongs to one node, but under `power.total` all nodes share one"
                            + " budget. Give each its own, as in `power: {perNode: 10 dBm}`");
        }
    }

    @Override
    public Problem tighten(Problem problem) {
        Frame frame = problem.frame().orElseThrow();
        Budget budget = problem.budget();
        for (Battery battery : batteries(budget)) {
            budget =
                    budget.atMost(battery.pool(), frame.state(battery.array())[battery.index()] / slot(frame.frames()));
        }
        return problem.with(budget);
    }

    @Override
    public void advance(Outcome outcome, Map<String, double[]> arrays, Draws draws) {
        Frames frames = outcome.problem().frame().orElseThrow().frames();
        Budget budget = outcome.problem().budget();
        double[] watts = outcome.allocation().spent(budget);
        for (Battery battery : batteries(budget)) {
            double[] energy = requireNonNull(arrays.get(battery.array()));
            // The referee lets rounding pass a budget by one part in 10⁹.
            double left = Math.max(0, energy[battery.index()] - watts[battery.pool()] * slot(frames));
            energy[battery.index()] = Math.min(capacity, left + harvest(frames, draws));
        }
    }

    /** A battery can spend what it holds after the warm-up, and what it harvests from then on, before the last frame ends. */
    @Override
    public Budget meanBudget(Budget ofFrame, Frames frames, IntFunction<Draws> draws) {
        List<Battery> batteries = batteries(ofFrame);
        double[] energy = new double[batteries.size()];
        for (int frame = 0; frame < frames.warmUp() + frames.count() - 1; frame++) {
            Draws ofThisFrame = draws.apply(frame);
            double most = frame < frames.warmUp() ? capacity : Double.POSITIVE_INFINITY;
            for (int b = 0; b < energy.length; b++) {
                energy[b] = Math.min(most, energy[b] + harvest(frames, ofThisFrame));
            }
        }
        Budget budget = ofFrame;
        for (int b = 0; b < energy.length; b++) {
            budget = budget.atMost(batteries.get(b).pool(), energy[b] / slot(frames) / frames.count());
        }
        return budget;
    }

    /** Returns the joules that the next battery gains, if it is empty. */
    private double harvest(Frames frames, Draws draws) {
        double packet = options.harvest().value() * frames.length().value() / options.probability();
        return draws.uniform() < options.probability() ? Math.min(capacity, packet) : 0;
    }

    /** The relays come first, so that a battery at the source leaves their harvests as they were. */
    private List<Battery> batteries(Budget budget) {
        List<Battery> batteries = new ArrayList<>();
        for (int k = 0; options.nodes() != Nodes.SOURCE && k < budget.relays(); k++) {
            batteries.add(new Battery(budget.relayPool(k), RELAYS.name(), k));
        }
        if (options.nodes() != Nodes.RELAYS) {
            batteries.add(new Battery(budget.sourcePool(), SOURCE.name(), 0));
        }
        if (options.nodes() == Nodes.ALL && budget.destinationPool() != Budget.NO_POOL) {
            batteries.add(new Battery(budget.destinationPool(), DESTINATION.name(), 0));
        }
        return batteries;
    }

    private static double slot(Frames frames) {
        return frames.length().value() / 2;
    }
}
