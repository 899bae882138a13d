package org.relaylab.contracts;

import static org.relaylab.model.trial.ContractViolationException.requireAnswer;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Bound;
import org.relaylab.api.Component;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Selection;
import org.relaylab.api.UserChoice;
import org.relaylab.api.UserSelection;
import org.relaylab.host.options.Spec;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.RefereedOutcome;

/** The contracts of allocators, of the steps of {@code composed}, and of what measures or bounds their work. */
final class AllocationContracts {
    private final Spec spec;
    private final BundledPlugins bundled;
    private final Set<Feature> declared;
    private final List<ProblemSet> problemSets;
    private final Rivals rivals;

    AllocationContracts(Spec spec, BundledPlugins bundled) {
        this.spec = spec;
        this.bundled = bundled;
        this.declared = requireAnswer(bundled.create(spec, Component.class).understands(), "understands", "Set.of()");
        this.problemSets = bundled.problemSetsFor(declared);
        this.rivals = new Rivals(bundled);
    }

    private interface Rule<T> {
        String answer(T instance, ProblemSet problemSet, int trial);
    }

    private static <T> ContractCase on(ProblemSet problemSet, Spec plugin, Class<T> type, Rule<T> rule) {
        return ContractCase.onNetworks(
                plugin, problemSet, (instance, trial) -> rule.answer(type.cast(instance), problemSet, trial));
    }

    private <T> Stream<ContractCase> onEach(Class<T> type, Rule<T> rule) {
        return problemSets.stream().map(problemSet -> on(problemSet, spec, type, rule));
    }

    Stream<ContractCase> allocator() {
        return onEach(Allocator.class, this::allocatesWithinBudgetAndBound);
    }

    /** Returns the cases of a step inside {@code composed}. */
    Stream<ContractCase> step() {
        return problemSets.stream()
                .map(problemSet -> on(
                        problemSet,
                        bundled.composedWith(spec, problemSet.protocol()),
                        Allocator.class,
                        this::allocatesWithinBudgetAndBound));
    }

    Stream<ContractCase> userSelection() {
        return Stream.concat(
                step(),
                onEach(
                        UserSelection.class,
                        (selection, problemSet, trial) -> choosesAlikeInAnyOrder(
                                "user", selection.select(problemSet.pose(trial))::user, problemSet)));
    }

    Stream<ContractCase> selection() {
        return Stream.concat(step(), onEach(Selection.class, (selection, problemSet, trial) -> {
            UserChoice inTurn = (i, j) -> j % problemSet.networks().users();
            return choosesAlikeInAnyOrder("relay", selection.select(problemSet.pose(trial), inTurn)::relay, problemSet);
        }));
    }

    Stream<ContractCase> power() {
        return Stream.concat(step(), onEach(PowerAllocation.class, AllocationContracts::powersThePathsItIsGiven));
    }

    /** The host asks no bound about a feature that it does not declare, so a protocol that adds one may leave nothing to try. */
    Stream<ContractCase> bound() {
        return onEach(Bound.class, this::provesTrueBounds)
                .filter(each -> declared.containsAll(each.problemSet().setup().features()));
    }

    Stream<ContractCase> metric() {
        return Stream.concat(
                onEach(Metric.class, (metric, problemSet, trial) -> measures(metric, rivals.best(problemSet, trial))),
                onEach(
                        Metric.class,
                        (metric, problemSet, trial) -> measures(metric, rivals.equalPower(problemSet, trial))));
    }

    private static String measures(Metric metric, RefereedOutcome outcome) {
        requireAnswer(metric.unit(), "unit", "a text");
        requireAnswer(metric.better(), "better", "HIGHER or LOWER");
        double value = Referee.measure(metric, outcome);
        return metric.isReproducible() ? Double.toString(value) : "";
    }

    private String provesTrueBounds(Bound bound, ProblemSet problemSet, int trial) {
        OptionalDouble onRate =
                requireAnswer(bound.upperBound(problemSet.pose(trial)), "upperBound", "OptionalDouble.empty()");
        OptionalDouble onValue =
                requireAnswer(bound.valueBound(problemSet.pose(trial)), "valueBound", "OptionalDouble.empty()");
        return requireTrue(onRate, onValue, problemSet, trial);
    }

    private String allocatesWithinBudgetAndBound(Allocator allocator, ProblemSet problemSet, int trial) {
        RefereedOutcome outcome = problemSet.solve(allocator, trial);
        rivals.requireWithinDualBound(outcome, problemSet, trial);
        if (outcome.isProvedInfeasible()) {
            rivals.requireUnmet(problemSet, trial);
        }
        return outcome.allocation() + " " + requireTrue(outcome.bound(), outcome.valueBound(), problemSet, trial);
    }

    private String requireTrue(OptionalDouble onRate, OptionalDouble onValue, ProblemSet problemSet, int trial) {
        onRate.ifPresent(claimed -> rivals.requireTrueBound(claimed, problemSet, trial));
        if (!onValue.equals(onRate) || problemSet.variant().features().contains(Feature.OBJECTIVE)) {
            onValue.ifPresent(claimed -> rivals.requireTrueValueBound(claimed, problemSet, trial));
        }
        return onRate + " " + onValue;
    }

    private static String choosesAlikeInAnyOrder(String what, IntBinaryOperator choice, ProblemSet problemSet) {
        int n = problemSet.networks().subcarriers();
        int[] chosen = IntStream.range(0, n * n)
                .map(pair -> choice.applyAsInt(pair / n, pair % n))
                .toArray();
        for (int pair = n * n - 1; pair >= 0; pair--) {
            int again = choice.applyAsInt(pair / n, pair % n);
            if (again != chosen[pair]) {
                throw new ContractViolationException("gives the pair (" + pair / n + ", " + pair % n + ") " + what + " "
                        + chosen[pair] + " and, asked again, " + what + " " + again
                        + ". Count and draw in select(), not in the choice that it returns");
            }
        }
        return Arrays.toString(chosen);
    }

    /** Unlike those that {@code composed} chooses, these paths use dead relays, and one has no relay. */
    private static String powersThePathsItIsGiven(PowerAllocation power, ProblemSet problemSet, int trial) {
        int n = problemSet.networks().subcarriers();
        int[] pairing = Networks.streams(trial).open("paths").permutation(n);
        int[] relay = IntStream.range(0, n)
                .map(i -> (i + trial) % (problemSet.networks().relays() + 1) - 1)
                .toArray();
        int[] user = IntStream.range(0, n)
                .map(i -> i % problemSet.networks().users())
                .toArray();
        int[] lentUser = user.clone();
        int[] lentPairing = pairing.clone();
        int[] lentRelay = relay.clone();
        Allocation allocation = problemSet
                .solve(problem -> power.power(problem, lentPairing, lentRelay, lentUser), trial)
                .allocation();
        String given = "the pairing " + Arrays.toString(pairing) + " and the relays " + Arrays.toString(relay)
                + (problemSet.networks().users() > 1 ? " for the users " + Arrays.toString(user) : "");
        if (!Arrays.equals(pairing, lentPairing)
                || !Arrays.equals(relay, lentRelay)
                || !Arrays.equals(user, lentUser)) {
            throw new ContractViolationException("writes to " + given + ". Work on a clone() of them");
        }
        for (int i = 0; i < n; i++) {
            boolean dropped = allocation.relay(i) == Allocation.NO_RELAY;
            if (allocation.pairing(i) != pairing[i]
                    || allocation.user(i) != user[i]
                    || !(dropped || allocation.relay(i) == relay[i])) {
                throw new ContractViolationException(
                        "changes path " + i + " of " + given + ". Choose powers only, or write an allocator");
            }
        }
        return allocation.toString();
    }
}
