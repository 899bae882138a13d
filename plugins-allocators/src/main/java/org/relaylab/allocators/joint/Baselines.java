package org.relaylab.allocators.joint;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.PriceSearch;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.allocators.power.OptimalPower;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PairProfits;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.strategies.BundledSteps;
import org.relaylab.allocators.tuning.LocalTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.wrappers.OneUser;
import org.relaylab.allocators.wrappers.Scaled;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Budget;
import org.relaylab.api.Problem;

/**
 * The other bundled allocators, which {@code joint} must not lose to. Each is either proved by the dual to be unable to win,
 * or is run as a user would run it. Its whole answer is kept, since with levels the powers are a local search too.
 */
final class Baselines {
    private final Allocator joint;
    private final Allocator fixedPairing;
    private boolean triedSteps;
    private boolean triedSearches;
    private @Nullable Allocation winner;
    private double toBeat = Double.NEGATIVE_INFINITY;

    Baselines(Allocator joint, Allocator fixedPairing) {
        this.joint = joint;
        this.fixedPairing = fixedPairing;
    }

    /** Returns the best answer of those that were ahead when they were tried. */
    Optional<Allocation> winner() {
        return Optional.ofNullable(winner);
    }

    /** Tries {@code composed} with all bundled steps, which includes {@code equal-power}, and {@code symbol-based}. */
    void trySteps(PriceSearch search, double score) {
        if (triedSteps) {
            return;
        }
        triedSteps = true;
        toBeat = Math.max(toBeat, score);
        Problem problem = search.problem().problem();
        for (Paths paths : BundledSteps.assignments(
                problem, search.pairings(), oneRelayMayWin(search.best().point()))) {
            problem.checkpoint();
            if (isOpen(search) && mayWin(search.best().point().prices(), paths)) {
                offer(search, OptimalPower.power(problem, paths));
                offer(search, equalPowers(problem, paths));
            }
        }
    }

    /** Tries {@code fixed-pairing}, and {@code joint} inside {@code one-user} and {@code scaled}. */
    void trySearches(PriceSearch search, double score) {
        if (triedSearches || search.pairings() != AllowedPairings.ANY) {
            return;
        }
        triedSearches = true;
        toBeat = Math.max(toBeat, score);
        Problem problem = search.problem().problem();
        if (isOpen(search) && new PriceSearch(search, AllowedPairings.IDENTITY).staysAbove(toBeat, Precision.DEFAULT)) {
            offer(search, fixedPairing.allocate(problem));
        }
        if (isOpen(search) && oneUserMayWin(search.best().point().prices())) {
            offer(search, new OneUser(new OneUser.Options(joint)).allocate(problem));
        }
        if (isOpen(search) && !problem.limits().isEmpty()) {
            offer(search, new Scaled(new Scaled.Options(joint)).allocate(problem));
        }
    }

    private boolean isOpen(PriceSearch search) {
        return search.upperBound() - toBeat
                > LocalTuning.CLOSE_GAP * Math.min(Math.abs(search.upperBound()), Math.abs(toBeat));
    }

    private void offer(PriceSearch search, Allocation allocation) {
        double score = search.problem().score(allocation);
        if (score > toBeat) {
            toBeat = score;
            winner = allocation;
        }
    }

    private static Allocation equalPowers(Problem problem, Paths paths) {
        List<Path> all =
                IntStream.range(0, paths.subcarriers()).mapToObj(paths::get).toList();
        return new EqualPower()
                .power(
                        problem,
                        all.stream().mapToInt(Path::j).toArray(),
                        all.stream().mapToInt(Path::relay).toArray(),
                        all.stream().mapToInt(Path::user).toArray());
    }

    private boolean mayWin(Prices prices, Paths paths) {
        PricedProblem problem = prices.problem();
        if (problem.plan().powersMayDropRelays()) {
            return earnsEnough(prices, directWhereBetter(prices, paths));
        }
        return earnsEnough(prices, paths)
                && new PowerSolver(problem)
                                .relax(Transmissions.of(paths), Precision.DEFAULT, prices.multipliers(), toBeat)
                                .upperBound()
                        > toBeat;
    }

    /** Optimal powers may give up a path's relay for a further transmission, so a bound must allow for that. */
    private static Paths directWhereBetter(Prices prices, Paths paths) {
        PairProfits profits = new PairProfits(prices);
        return Paths.of(paths.subcarriers(), i -> {
            Path relayed = paths.get(i);
            Path direct = profits.directPath(relayed.user(), i, relayed.j());
            return prices.profit(Transmissions.of(direct)) > prices.profit(Transmissions.of(relayed))
                    ? direct
                    : relayed;
        });
    }

    /** At any prices, what some paths earn bounds their score. */
    private boolean earnsEnough(Prices prices, Paths paths) {
        DualPoint point = new DualPoint(prices, Transmissions.of(paths));
        return !point.provesInfeasible() && point.scoreBound() > toBeat;
    }

    /** Paths over a single relay leave the others' budgets unused, and so lose what the dual credits for those. */
    private boolean oneRelayMayWin(DualPoint point) {
        Budget budget = point.prices().problem().budget();
        DoubleSummaryStatistics credits = IntStream.range(
                        0, point.prices().problem().network().relays())
                .mapToDouble(k -> budget.isTotal() ? 0 : point.multipliers()[budget.relayPool(k)])
                .summaryStatistics();
        return point.scoreBoundLess(credits.getSum() - credits.getMax()) > toBeat;
    }

    private boolean oneUserMayWin(Prices prices) {
        PricedProblem problem = prices.problem();
        long demanding = IntStream.range(0, problem.users())
                .filter(user -> problem.problem().minRate(user) > 0)
                .count();
        if (problem.users() == 1 || demanding > 1 || problem.valuation().balancesUsers()) {
            return false;
        }
        PairProfits profits = new PairProfits(prices);
        return IntStream.range(0, problem.users())
                .anyMatch(user -> earnsEnough(prices, mostProfitable(profits, user, problem.subcarriers())));
    }

    private static Paths mostProfitable(PairProfits profits, int user, int subcarriers) {
        double[][] matrix = new double[subcarriers][subcarriers];
        for (int i = 0; i < subcarriers; i++) {
            profits.profits(user, i, matrix[i]);
        }
        int[] partner = new Hungarian().maximise(matrix);
        return Paths.of(subcarriers, i -> profits.path(user, i, partner[i]));
    }
}
