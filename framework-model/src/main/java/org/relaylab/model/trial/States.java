package org.relaylab.model.trial;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Draws;
import org.relaylab.api.Frames;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.State;

/** The states of one trial, each held to its contract. */
public final class States {
    private final List<Declared> states;
    private final Streams trial;

    private record Declared(State state, List<ArrayColumn> arrays) {}

    public States(List<State> states, Streams trial) {
        this.states = states.stream()
                .map(state -> new Declared(state, state.arrays()))
                .toList();
        this.trial = trial;
    }

    /** Returns a frame's problem as all states tighten it, or the same one if none does. */
    public Problem tighten(Problem posed) {
        Problem problem = posed;
        for (Declared each : states) {
            Problem tighter = each.state().tighten(problem);
            if (Objects.isNull(tighter) || !(tighter.equals(problem) || isWithin(tighter, problem))) {
                throw new ContractViolationException(
                        "tighten() may only lower budgets, add limits and raise least rates."
                                + " Return the problem itself to change nothing");
            }
            problem = tighter;
        }
        return problem;
    }

    private static boolean isWithin(Problem tighter, Problem problem) {
        return tighter.network().equals(problem.network())
                && tighter.protocol().equals(problem.protocol())
                && tighter.objective().equals(problem.objective())
                && tighter.limits().containsAll(problem.limits())
                && isWithin(tighter.budget(), problem.budget())
                && IntStream.range(0, problem.network().users())
                        .allMatch(user -> tighter.minRate(user) >= problem.minRate(user));
    }

    private static boolean isWithin(Budget smaller, Budget budget) {
        return smaller.pools() == budget.pools()
                && IntStream.range(0, budget.pools()).allMatch(pool -> smaller.watts(pool) <= budget.watts(pool));
    }

    /** Moves every state on with a frame's outcome, and returns the next frame. */
    public EpisodeFrame advance(EpisodeFrame frame, Outcome outcome) {
        Map<String, double[]> all = new LinkedHashMap<>();
        for (Declared each : states) {
            Map<String, double[]> own = new LinkedHashMap<>();
            each.arrays().forEach(array -> own.put(array.name(), frame.state(array.name())));
            each.state().advance(outcome, Collections.unmodifiableMap(own), draws(each, frame.number()));
            own.forEach((name, values) -> {
                if (!Arrays.stream(values).allMatch(Double::isFinite)) {
                    throw new ContractViolationException(
                            "advance() leaves `" + name + "` at " + Arrays.toString(values) + ". Keep it finite");
                }
            });
            all.putAll(own);
        }
        return frame.end(outcome, all);
    }

    /** Returns a budget that no allocator can pass on average over the measured frames. */
    public Budget meanBudget(Budget ofFrame, Frames frames) {
        Budget budget = ofFrame;
        for (Declared each : states) {
            Budget smaller = each.state().meanBudget(budget, frames, frame -> draws(each, frame));
            if (Objects.isNull(smaller) || !isWithin(smaller, budget)) {
                throw new ContractViolationException(
                        "meanBudget() may only lower the budget. Return the given one to change nothing");
            }
            budget = smaller;
        }
        return budget;
    }

    /** The stream is named after an array, so that other states and their order leave it as it is. */
    private Draws draws(Declared state, int frame) {
        return trial.ofFrame(frame).open("state " + state.arrays().get(0).name());
    }
}
