package org.relaylab.contracts;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.relaylab.api.Allocator;
import org.relaylab.api.Bound;
import org.relaylab.api.Feature;
import org.relaylab.api.Objective;
import org.relaylab.api.Problem;
import org.relaylab.host.plugins.Kind;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.RefereedOutcome;

/** The bundled allocators and bound, which show a false bound or a rate that is too good to be true. */
final class Rivals {
    private final Allocator joint;
    private final Allocator equalPower;
    private final Bound dual;

    // A plugin meets each problem several times, and these answers cost more than most of its own.
    private final Map<Trial, RefereedOutcome> bestOutcomes = new HashMap<>();
    private final Map<Trial, OptionalDouble> rateBounds = new HashMap<>();
    private final Map<Trial, OptionalDouble> valueBounds = new HashMap<>();

    private record Trial(ProblemSet problemSet, int number) {}

    Rivals(BundledPlugins bundled) {
        joint = bundled.create(Kind.ALLOCATOR, "joint", Allocator.class);
        equalPower = bundled.create(Kind.ALLOCATOR, "equal-power", Allocator.class);
        dual = bundled.create(Kind.BOUND, "dual", Bound.class);
    }

    /** Returns the answer of {@code joint}, or that of {@code equal-power} where there are no prices. */
    RefereedOutcome best(ProblemSet problemSet, int trial) {
        return bestOutcomes
                .computeIfAbsent(new Trial(problemSet, trial), key -> problemSet.solve(bestFor(problemSet), trial))
                .afresh();
    }

    Allocator bestFor(ProblemSet problemSet) {
        return problemSet.isPriced() ? joint : equalPower;
    }

    RefereedOutcome equalPower(ProblemSet problemSet, int trial) {
        return problemSet.solve(equalPower, trial);
    }

    private static String nameOfBest(ProblemSet problemSet) {
        return problemSet.isPriced() ? "joint" : "equal-power";
    }

    /** A bound on the rate holds whatever the objective, so it is set against an allocator that aims at the rate. */
    void requireTrueBound(double claimed, ProblemSet problemSet, int trial) {
        double reached = best(problemSet.forSumRate(), trial).rate();
        if (Double.isNaN(claimed) || Referee.exceeds(reached, claimed)) {
            throw new ContractViolationException(
                    "claims a bound of " + claimed + " bit/s/Hz, but " + nameOfBest(problemSet) + " reaches " + reached
                            + ". Report only a bound on every feasible allocation, or none");
        }
    }

    void requireTrueValueBound(double claimed, ProblemSet problemSet, int trial) {
        best(problemSet, trial).value().ifPresent(reached -> {
            if (isBetter(problemSet.objective(), reached, claimed)) {
                throw new ContractViolationException("claims a bound of " + claimed + " on the objective, but "
                        + nameOfBest(problemSet) + " reaches " + reached
                        + ". Report only a bound on every allocation within the limits and least rates, or none");
            }
        });
    }

    void requireUnmet(ProblemSet problemSet, int trial) {
        if (best(problemSet, trial).isMet()) {
            throw new ContractViolationException("claims that no allocation meets the least rates, but "
                    + nameOfBest(problemSet) + " meets them. Claim that only with a proof");
        }
    }

    void requireWithinDualBound(RefereedOutcome outcome, ProblemSet problemSet, int trial) {
        Problem problem = problemSet.pose(trial);
        Trial key = new Trial(problemSet, trial);
        requireWithin(
                rateBounds.computeIfAbsent(key, any -> dual.upperBound(problem)), Objective.sumRate(), outcome.rate());
        if (problem.features().contains(Feature.OBJECTIVE)) {
            outcome.value()
                    .ifPresent(value -> requireWithin(
                            valueBounds.computeIfAbsent(key, any -> dual.valueBound(problem)),
                            problem.objective(),
                            value));
        }
    }

    private static void requireWithin(OptionalDouble bound, Objective objective, double value) {
        if (bound.isPresent() && isBetter(objective, value, bound.getAsDouble())) {
            throw new ContractViolationException(
                    "a feasible allocation reaches " + (value + " " + objective.unit()).strip()
                            + ", beyond the dual bound of " + bound.getAsDouble()
                            + ". If the priced forms of the protocol and the objective are right, the bound is wrong: please report this network");
        }
    }

    /** Returns whether a value is better than a bound by more than rounding explains. No value is within NaN. */
    static boolean isBetter(Objective objective, double value, double bound) {
        return Double.isNaN(bound) || Referee.passes(value, bound, objective.better());
    }
}
