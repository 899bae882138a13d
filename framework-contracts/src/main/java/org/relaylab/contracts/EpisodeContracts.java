package org.relaylab.contracts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.relaylab.api.Allocator;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Component;
import org.relaylab.api.Feature;
import org.relaylab.api.Frames;
import org.relaylab.api.Metric;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;
import org.relaylab.api.State;
import org.relaylab.api.units.Seconds;
import org.relaylab.core.experiment.FrameSpec;
import org.relaylab.host.options.Spec;
import org.relaylab.model.networks.Shape;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.EpisodeFrame;
import org.relaylab.model.trial.EpisodeFrames;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.States;

/** What states, and allocators and metrics beside them, must do in short episodes. */
final class EpisodeContracts {
    private static final int WARM_UP = 2;
    private static final int COUNT = 4;
    private static final int FRAMES = WARM_UP + COUNT;

    /** A plugin that also works in plain trials has met all kinds of network there, and meets only so many again. */
    private static final int KINDS_OF_NETWORK = 3;

    private final Spec spec;
    private final BundledPlugins bundled;
    private final Rivals rivals;

    /** Who takes part in an episode. */
    private record Cast(List<State> states, Allocator allocator, List<Metric> metrics) {}

    EpisodeContracts(Spec spec, BundledPlugins bundled) {
        this.spec = spec;
        this.bundled = bundled;
        rivals = new Rivals(bundled);
    }

    Stream<ContractCase> state() {
        List<State> own = List.of(bundled.create(spec, State.class));
        return Stream.of(Variant.PLAIN, Variant.PLAIN.withUsers(3))
                .flatMap(bundled::smallProblemSets)
                .map(problems -> on(
                        problems,
                        own,
                        (instance, any) -> new Cast(List.of((State) instance), rivals.bestFor(problems), List.of())));
    }

    Stream<ContractCase> allocator() {
        return besideStates((instance, cast) -> new Cast(cast.states(), (Allocator) instance, List.of()));
    }

    Stream<ContractCase> metric() {
        return besideStates((instance, cast) -> new Cast(cast.states(), cast.allocator(), List.of((Metric) instance)));
    }

    private Stream<ContractCase> besideStates(BiFunction<Component, Cast, Cast> casting) {
        Component plugin = bundled.create(spec, Component.class);
        List<State> offered = bundled.statesBeside(spec);
        List<ProblemSet> small = bundled.smallProblemSets(
                        Variant.PLAIN.withUsers(plugin.understands().contains(Feature.USERS) ? 3 : 1))
                .toList();
        return small.stream()
                .limit(accepts(plugin, small.get(0).setup()) ? KINDS_OF_NETWORK : small.size())
                .map(problems -> on(problems, fitting(offered, problems), casting));
    }

    /** Returns the states that accept a set-up, but for those whose arrays an earlier one has. */
    private static List<State> fitting(List<State> offered, ProblemSet problems) {
        List<State> states = new ArrayList<>();
        for (State state : offered) {
            if (Collections.disjoint(frames(states).state(), state.arrays())
                    && accepts(state, problems.setup(Optional.of(frames(List.of(state)))))) {
                states.add(state);
            }
        }
        return states;
    }

    private static boolean accepts(Component plugin, Setup setup) {
        try {
            plugin.check(setup);
            return true;
        } catch (IllegalArgumentException refusal) {
            return false;
        }
    }

    private static Frames frames(List<State> states) {
        List<ArrayColumn> arrays = states.stream()
                .flatMap(state -> FrameSpec.arraysOf(state).stream())
                .toList();
        return new EpisodeFrames(WARM_UP, COUNT, new Seconds(1e-3), arrays);
    }

    private ContractCase on(ProblemSet problems, List<State> states, BiFunction<Component, Cast, Cast> casting) {
        Frames frames = frames(states);
        String input = "an episode of " + FRAMES + " frames with the state " + frames.state() + ", each on "
                + problems.describe();
        Cast usual = new Cast(states, rivals.bestFor(problems), List.of());
        return new ContractCase(
                spec,
                problems,
                Optional.of(frames),
                Optional.of(input),
                (instance, trial) -> playsAlikeInTurns(problems, frames, casting.apply(instance, usual), trial));
    }

    /** A plugin that clears its fields in frame 0 passes in a row of episodes, and fails only where they take turns. */
    private static String playsAlikeInTurns(ProblemSet problems, Frames frames, Cast cast, int trial) {
        Play alone = new Play(problems, frames, cast, trial);
        for (int frame = 0; frame < FRAMES; frame++) {
            alone.step();
        }
        Play again = new Play(problems, frames, cast, trial);
        Play other = new Play(problems, frames, cast, trial + Networks.TRIALS);
        for (int frame = 0; frame < FRAMES; frame++) {
            again.step();
            other.step();
        }
        if (!alone.log.toString().contentEquals(again.log)) {
            throw new ContractViolationException(
                    "plays an episode differently when it serves another in turns. Keep the"
                            + " past in frame.memory() or in a state's arrays, never in a field, and take random numbers only"
                            + " from the Draws that it is given");
        }
        alone.requireWithinMeanBudget();
        return alone.log.toString();
    }

    /** One episode, with all that happens in it as text. */
    private static final class Play {
        final StringBuilder log = new StringBuilder();
        private final ProblemSet problems;
        private final Cast cast;
        private final States states;
        private final int firstNetwork;
        private final double[] meanWatts;
        private EpisodeFrame frame;

        Play(ProblemSet problems, Frames frames, Cast cast, int trial) {
            this.problems = problems;
            this.cast = cast;
            states = new States(cast.states(), Networks.streams(trial));
            firstNetwork = trial * FRAMES;
            meanWatts = new double[problems.networks().budget().pools()];
            frame = EpisodeFrame.first(frames, Shape.of(problems.draw(firstNetwork)));
        }

        void step() {
            RefereedOutcome outcome = problems.solve(cast.allocator(), firstNetwork + frame.number(), frame, states);
            if (frame.number() >= WARM_UP) {
                Problem problem = outcome.problem();
                double[] watts = outcome.allocation().spent(problem.budget());
                Arrays.setAll(meanWatts, pool -> meanWatts[pool] + watts[pool] / COUNT);
            }
            frame = states.advance(frame, outcome.afresh());
            log.append(outcome.allocation());
            frame.frames().state().forEach(array -> log.append(Arrays.toString(frame.state(array.name()))));
            for (Metric metric : cast.metrics()) {
                double value = metric.isLongRun() ? Double.NaN : Referee.measureFrame(metric, outcome.afresh());
                log.append(metric.isReproducible() ? value : "");
            }
        }

        void requireWithinMeanBudget() {
            Budget claimed = states.meanBudget(problems.networks().budget(), frame.frames());
            for (int pool = 0; pool < meanWatts.length; pool++) {
                if (Referee.exceeds(meanWatts[pool], claimed.watts(pool))) {
                    throw new ContractViolationException(
                            "meanBudget() allows pool " + pool + " only "
                                    + claimed.watts(pool) + " W, but an allocator spent " + meanWatts[pool]
                                    + " W on average. That would make the long-run bound false. Return more, or the given budget");
                }
            }
        }
    }
}
