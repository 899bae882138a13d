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
import org.relaylab.core.trial.FoulException;
import org.relaylab.core.trial.Referee;
import org.relaylab.core.trial.Verdict;

/** The contracts of allocators, of the steps of {@code composed}, and of what measures or bounds their work. */
final class AllocationContracts {
    private final Bench bench;
    private final List<Scene> scenes;
    private final Allocator joint;
    private final Bound dual;

    AllocationContracts(Bench bench) {
        this.bench = bench;
        this.scenes = bench.awkwardScenes();
        this.joint = bench.bundled(Kind.ALLOCATOR, "joint", Allocator.class);
        this.dual = bench.bundled(Kind.BOUND, "dual", Bound.class);
    }

    private interface Rule<T> {
        String answer(T instance, Scene scene, int trial);
    }

    private <T> Stream<Exercise> inEachScene(Spec spec, Class<T> type, Rule<T> rule) {
        return scenes.stream()
                .map(scene -> Exercise.onNetworks(
                        spec, scene, (instance, trial) -> rule.answer(type.cast(instance), scene, trial)));
    }

    Stream<Exercise> allocator(Spec spec) {
        return inEachScene(spec, Allocator.class, this::allocatesWithinBudgetAndBound);
    }

    Stream<Exercise> pairing(Spec spec) {
        return allocator(bench.composedWith(spec));
    }

    Stream<Exercise> selection(Spec spec) {
        return Stream.concat(
                allocator(bench.composedWith(spec)),
                inEachScene(spec, Selection.class, AllocationContracts::choosesAlikeInAnyOrder));
    }

    Stream<Exercise> power(Spec spec) {
        return Stream.concat(
                allocator(bench.composedWith(spec)),
                inEachScene(spec, PowerAllocation.class, AllocationContracts::powersThePathsItIsGiven));
    }

    Stream<Exercise> bound(Spec spec) {
        return inEachScene(spec, Bound.class, (bound, scene, trial) -> {
            OptionalDouble claimed = bound.upperBound(scene.pose(trial));
            if (Objects.isNull(claimed)) {
                throw new FoulException("returned null. Return OptionalDouble.empty() where nothing can be proved");
            }
            claimed.ifPresent(value -> requireTrueBound(value, scene, trial));
            return claimed.toString();
        });
    }

    Stream<Exercise> metric(Spec spec) {
        Allocator boundless = bench.bundled(Kind.ALLOCATOR, "equal-power", Allocator.class);
        return Stream.of(joint, boundless)
                .flatMap(allocator -> inEachScene(spec, Metric.class, (metric, scene, trial) -> {
                    if (Objects.isNull(metric.unit()) || Objects.isNull(metric.better())) {
                        throw new FoulException("its unit() or better() is null. Return a value, or remove the method");
                    }
                    double value = Referee.measure(metric, scene.solve(allocator, trial));
                    return metric.isReproducible() ? Double.toString(value) : "";
                }));
    }

    private String allocatesWithinBudgetAndBound(Allocator allocator, Scene scene, int trial) {
        Verdict verdict = scene.solve(allocator, trial);
        double ceiling = dual.upperBound(scene.pose(trial)).orElse(Double.POSITIVE_INFINITY);
        if (Referee.exceeds(verdict.rate(), ceiling)) {
            throw new FoulException("reaches " + verdict.rate() + " bit/s/Hz, above the dual bound of " + ceiling
                    + ". The allocation is feasible, so the bound is wrong: please report this network");
        }
        verdict.bound().ifPresent(claimed -> requireTrueBound(claimed, scene, trial));
        return verdict.allocation() + " " + verdict.bound();
    }

    private void requireTrueBound(double claimed, Scene scene, int trial) {
        double reached = scene.solve(joint, trial).rate();
        if (Double.isNaN(claimed) || Referee.exceeds(reached, claimed)) {
            throw new FoulException("claims a bound of " + claimed + " bit/s/Hz, but joint reaches " + reached
                    + ". Report only a bound on every feasible allocation, or none");
        }
    }

    private static String choosesAlikeInAnyOrder(Selection selection, Scene scene, int trial) {
        Choice choice = selection.select(scene.pose(trial));
        int n = scene.networks().subcarriers();
        int[] relays = IntStream.range(0, n * n)
                .map(pair -> choice.relay(pair / n, pair % n))
                .toArray();
        for (int pair = n * n - 1; pair >= 0; pair--) {
            int again = choice.relay(pair / n, pair % n);
            if (again != relays[pair]) {
                throw new FoulException("gives the pair (" + pair / n + ", " + pair % n + ") relay " + relays[pair]
                        + " and, asked again, relay " + again + ". Count and draw in select(), not in the Choice");
            }
        }
        return Arrays.toString(relays);
    }

    /** Unlike those that {@code composed} chooses, these paths use dead relays, and one has no relay. */
    private static String powersThePathsItIsGiven(PowerAllocation power, Scene scene, int trial) {
        int n = scene.networks().subcarriers();
        int[] pairing = Networks.streams(trial).open("paths").permutation(n);
        int[] relay = IntStream.range(0, n)
                .map(i -> (i + trial) % (scene.networks().relays() + 1) - 1)
                .toArray();
        int[] lentPairing = pairing.clone();
        int[] lentRelay = relay.clone();
        Allocation allocation = scene.solve(problem -> power.power(problem, lentPairing, lentRelay), trial)
                .allocation();
        String given = "the pairing " + Arrays.toString(pairing) + " and the relays " + Arrays.toString(relay);
        if (!Arrays.equals(pairing, lentPairing) || !Arrays.equals(relay, lentRelay)) {
            throw new FoulException("writes to " + given + ". Work on a clone() of them");
        }
        for (int i = 0; i < n; i++) {
            boolean dropped = allocation.relay(i) == Allocation.NO_RELAY;
            if (allocation.pairing(i) != pairing[i] || !(dropped || allocation.relay(i) == relay[i])) {
                throw new FoulException(
                        "changes path " + i + " of " + given + ". Choose powers only, or write an allocator");
            }
        }
        return allocation.toString();
    }
}
