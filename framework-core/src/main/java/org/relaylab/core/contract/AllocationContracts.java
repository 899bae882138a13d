package org.relaylab.core.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Bound;
import org.relaylab.api.Choice;
import org.relaylab.api.Metric;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Selection;
import org.relaylab.core.options.Spec;
import org.relaylab.core.plugins.Kind;
import org.relaylab.core.trial.ContractViolationException;
import org.relaylab.core.trial.Referee;
import org.relaylab.core.trial.RefereedOutcome;

/** The contracts of allocators, of the steps of {@code composed}, and of what measures or bounds their work. */
final class AllocationContracts {
    private final BundledPlugins bundled;
    private final List<ProblemSet> problemSets;
    private final Allocator joint;
    private final Bound dual;

    AllocationContracts(BundledPlugins bundled) {
        this.bundled = bundled;
        this.problemSets = bundled.awkwardProblemSets();
        this.joint = bundled.create(Kind.ALLOCATOR, "joint", Allocator.class);
        this.dual = bundled.create(Kind.BOUND, "dual", Bound.class);
    }

    private interface Rule<T> {
        String answer(T instance, ProblemSet problemSet, int trial);
    }

    private <T> Stream<ContractCase> inEachScene(Spec spec, Class<T> type, Rule<T> rule) {
        return problemSets.stream()
                .map(problemSet -> ContractCase.onNetworks(
                        spec, problemSet, (instance, trial) -> rule.answer(type.cast(instance), problemSet, trial)));
    }

    Stream<ContractCase> allocator(Spec spec) {
        return inEachScene(spec, Allocator.class, this::allocatesWithinBudgetAndBound);
    }

    Stream<ContractCase> pairing(Spec spec) {
        return allocator(bundled.composedWith(spec));
    }

    Stream<ContractCase> selection(Spec spec) {
        return Stream.concat(
                allocator(bundled.composedWith(spec)),
                inEachScene(spec, Selection.class, AllocationContracts::choosesAlikeInAnyOrder));
    }

    Stream<ContractCase> power(Spec spec) {
        return Stream.concat(
                allocator(bundled.composedWith(spec)),
                inEachScene(spec, PowerAllocation.class, AllocationContracts::powersThePathsItIsGiven));
    }

    Stream<ContractCase> bound(Spec spec) {
        return inEachScene(spec, Bound.class, (bound, problemSet, trial) -> {
            OptionalDouble claimed = bound.upperBound(problemSet.pose(trial));
            if (Objects.isNull(claimed)) {
                throw new ContractViolationException(
                        "returned null. Return OptionalDouble.empty() where nothing can be proved");
            }
            claimed.ifPresent(value -> requireTrueBound(value, problemSet, trial));
            return claimed.toString();
        });
    }

    Stream<ContractCase> metric(Spec spec) {
        Allocator boundless = bundled.create(Kind.ALLOCATOR, "equal-power", Allocator.class);
        return Stream.of(joint, boundless)
                .flatMap(allocator -> inEachScene(spec, Metric.class, (metric, problemSet, trial) -> {
                    if (Objects.isNull(metric.unit()) || Objects.isNull(metric.better())) {
                        throw new ContractViolationException(
                                "its unit() or better() is null. Return a value, or remove the method");
                    }
                    double value = Referee.measure(metric, problemSet.solve(allocator, trial));
                    return metric.isReproducible() ? Double.toString(value) : "";
                }));
    }

    private String allocatesWithinBudgetAndBound(Allocator allocator, ProblemSet problemSet, int trial) {
        RefereedOutcome refereed = problemSet.solve(allocator, trial);
        double ceiling = dual.upperBound(problemSet.pose(trial)).orElse(Double.POSITIVE_INFINITY);
        if (Referee.exceeds(refereed.rate(), ceiling)) {
            throw new ContractViolationException("reaches " + refereed.rate() + " bit/s/Hz, above the dual bound of "
                    + ceiling + ". The allocation is feasible, so the bound is wrong: please report this network");
        }
        refereed.bound().ifPresent(claimed -> requireTrueBound(claimed, problemSet, trial));
        return refereed.allocation() + " " + refereed.bound();
    }

    private void requireTrueBound(double claimed, ProblemSet problemSet, int trial) {
        double reached = problemSet.solve(joint, trial).rate();
        if (Double.isNaN(claimed) || Referee.exceeds(reached, claimed)) {
            throw new ContractViolationException("claims a bound of " + claimed + " bit/s/Hz, but joint reaches "
                    + reached + ". Report only a bound on every feasible allocation, or none");
        }
    }

    private static String choosesAlikeInAnyOrder(Selection selection, ProblemSet problemSet, int trial) {
        Choice choice = selection.select(problemSet.pose(trial));
        int n = problemSet.networks().subcarriers();
        int[] relays = IntStream.range(0, n * n)
                .map(pair -> choice.relay(pair / n, pair % n))
                .toArray();
        for (int pair = n * n - 1; pair >= 0; pair--) {
            int again = choice.relay(pair / n, pair % n);
            if (again != relays[pair]) {
                throw new ContractViolationException("gives the pair (" + pair / n + ", " + pair % n + ") relay "
                        + relays[pair] + " and, asked again, relay " + again
                        + ". Count and draw in select(), not in the Choice");
            }
        }
        return Arrays.toString(relays);
    }

    /** Unlike those that {@code composed} chooses, these paths use dead relays, and one has no relay. */
    private static String powersThePathsItIsGiven(PowerAllocation power, ProblemSet problemSet, int trial) {
        int n = problemSet.networks().subcarriers();
        int[] pairing = Networks.streams(trial).open("paths").permutation(n);
        int[] relay = IntStream.range(0, n)
                .map(i -> (i + trial) % (problemSet.networks().relays() + 1) - 1)
                .toArray();
        int[] lentPairing = pairing.clone();
        int[] lentRelay = relay.clone();
        Allocation allocation = problemSet
                .solve(problem -> power.power(problem, lentPairing, lentRelay), trial)
                .allocation();
        String given = "the pairing " + Arrays.toString(pairing) + " and the relays " + Arrays.toString(relay);
        if (!Arrays.equals(pairing, lentPairing) || !Arrays.equals(relay, lentRelay)) {
            throw new ContractViolationException("writes to " + given + ". Work on a clone() of them");
        }
        for (int i = 0; i < n; i++) {
            boolean dropped = allocation.relay(i) == Allocation.NO_RELAY;
            if (allocation.pairing(i) != pairing[i] || !(dropped || allocation.relay(i) == relay[i])) {
                throw new ContractViolationException(
                        "changes path " + i + " of " + given + ". Choose powers only, or write an allocator");
            }
        }
        return allocation.toString();
    }
}
