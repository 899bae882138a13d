package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.allocators.pricing.LeastRateShare;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Constraint;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.RelayPath;

/**
 * Serves the users who can be served, where the objective is 0 whatever is done. Under max-min, one user whom nothing
 * reaches makes all allocations tie, and a solver would be content with silence.
 *
 * <p>The solver is then asked again, for the highest rates that stand in the objective's own proportions among a group of
 * users. The group is all who are within reach or, if that is too many, the strongest of them.
 */
public final class Starvation {
    private final Problem problem;
    private final Allocator solver;
    private final double[] proportions;

    /** The proportions of the users who are served so far, and 0 for the others. */
    private double[] served;

    private Allocation best;
    private int refusals;

    private Starvation(Problem problem, Allocator solver, double[] proportions, Allocation first) {
        this.problem = problem;
        this.solver = solver;
        this.proportions = proportions;
        served = new double[proportions.length];
        best = first;
    }

    /** Returns the answer of a solver that may use any path, or one of the same value and bound that serves more users. */
    public static Allocation avoid(Problem problem, Allocator solver) {
        return avoid(problem, solver, () -> allPaths(problem));
    }

    /** Does the same for a solver that has only some paths. */
    static Allocation avoid(Problem problem, Allocator solver, Supplier<Stream<Path>> paths) {
        Allocation first = solver.allocate(problem);
        if (problem.network().users() == 1 || !problem.features().contains(Feature.OBJECTIVE)) {
            return first;
        }
        // An answer that misses a least rate is judged by how close it comes.
        Problem judged = problem.isMet(first) ? problem : LeastRateShare.of(problem);
        if (judged.objective().value(judged, first) != 0 || !ignoresPower(judged)) {
            return first;
        }
        double[] reach = reach(problem, paths.get());
        Starvation starvation = new Starvation(judged, solver, proportions(judged, reach), first);
        starvation.admit(starvation.strongestFirst(reach));
        if (first.provesInfeasible(problem)) {
            return starvation.best.withProofOfInfeasibility(problem);
        }
        OptionalDouble bound = first.valueBound(problem);
        return bound.isPresent() ? starvation.best.withValueBound(problem, bound.getAsDouble()) : starvation.best;
    }

    private static PricedObjective priced(Problem problem) {
        return problem.objective()
                .priced(problem.network().users(), problem.bandwidth())
                .orElseThrow();
    }

    /** Where power has a price, silence may be the one best answer. */
    private static boolean ignoresPower(Problem problem) {
        PricedObjective objective = priced(problem);
        double[] ones = new double[problem.network().users()];
        Arrays.fill(ones, 1);
        return objective.isWeightedSum() || objective.bestRates(ones).isPresent();
    }

    private static Stream<Path> allPaths(Problem problem) {
        int n = problem.network().subcarriers();
        int relays = problem.network().relays();
        return IntStream.range(0, n).boxed().mapMulti((i, paths) -> {
            problem.checkpoint();
            for (int user = 0; user < problem.network().users(); user++) {
                for (int j = 0; j < n; j++) {
                    for (int k = 0; k < relays; k++) {
                        paths.accept(Path.of(i, j, k, user));
                    }
                }
            }
        });
    }

    /** Returns the most nats that one path brings each user, if each hop gets all that the budget and the limits allow it. */
    private static double[] reach(Problem problem, Stream<Path> paths) {
        double[] reach = new double[problem.network().users()];
        paths.forEach(path -> {
            boolean relayed = path.relay() != Allocation.NO_RELAY;
            double source = problem.budget().source();
            double relay = relayed ? problem.budget().relay(path.relay()) : 0;
            for (Constraint limit : problem.limits()) {
                source = within(source, limit.source(path.i()), limit);
                relay = relayed ? within(relay, limit.relay(path.relay(), path.j()), limit) : 0;
            }
            Network own = problem.network().user(path.user());
            RelayPath direct = RelayPath.of(own, path.i(), path.j(), Allocation.NO_RELAY, source, 0);
            RelayPath whole = RelayPath.of(own, path.i(), path.j(), path.relay(), source, relay);
            double rate =
                    Math.max(problem.protocol().rate(direct), problem.protocol().rate(whole));
            reach[path.user()] = Math.max(reach[path.user()], rate);
        });
        return reach;
    }

    private static double within(double watts, double coefficient, Constraint limit) {
        return watts * coefficient > limit.most() ? limit.most() / coefficient : watts;
    }

    /** Returns the rates that the objective likes best, if a user's cost is the inverse of their reach. The highest is 1. */
    private static double[] proportions(Problem problem, double[] reach) {
        double[] costs = Arrays.stream(reach)
                .map(rate -> 1 / Math.max(rate, Precision.LEAST_RATE))
                .toArray();
        double[] rates = priced(problem).bestRates(costs).orElse(reach);
        double highest = Arrays.stream(rates).max().orElseThrow();
        return Arrays.stream(rates).map(rate -> rate / highest).toArray();
    }

    /** Returns the users within reach who count, but no more than there are transmissions. */
    private List<Integer> strongestFirst(double[] reach) {
        long perPath = Path.mostTransmissions(problem.protocol());
        return IntStream.range(0, reach.length)
                .filter(user -> reach[user] > 0 && proportions[user] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(user -> -reach[user]))
                .limit(perPath * problem.network().subcarriers())
                .toList();
    }

    /** Serves these users too. If that fails, it tries each half of them. */
    private void admit(List<Integer> users) {
        if (users.isEmpty() || refusals == PowerTuning.MOST_REFUSALS) {
            return;
        }
        double[] wanted = served.clone();
        users.forEach(user -> wanted[user] = proportions[user]);
        Problem among =
                problem.with(LeastRateShare.of(problem.withMinRates(wanted)).objective());
        Allocation allocation = solver.allocate(among);
        if (among.value(allocation).orElse(0) > 0) {
            served = wanted;
            best = allocation;
        } else if (users.size() == 1) {
            refusals++;
        } else {
            admit(users.subList(0, users.size() / 2));
            admit(users.subList(users.size() / 2, users.size()));
        }
    }
}
