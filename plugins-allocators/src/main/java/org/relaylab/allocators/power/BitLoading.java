package org.relaylab.allocators.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;

/**
 * Chooses a level for each transmission of an assignment, and powers that reach them, for a rate with steps.
 *
 * <p>It starts from the levels that the dual's mean powers reach, which round its time sharing down, or from
 * {@link UserFrontiers} where that is better. It then changes up to three levels at a time, the changes that cost least at the dual's prices first, for as long as that improves the
 * objective. {@link LevelPowers} decides whether a choice of levels fits the budgets and limits.
 */
final class BitLoading {
    private final PricedProblem problem;
    private final PowerSolution start;
    private final Transmissions transmissions;
    private final Prices prices;
    private final LevelPowers powers;
    /** The weighted nats that each transmission loses at each level, against its best one at the dual's prices. */
    private final LevelTable reducedCosts;

    private final LevelTable watts;
    private int[] levels;

    /** A new level for one transmission, and what it adds to the reduced costs. */
    private record Change(int t, int level, double cost) {}

    private record Move(List<Change> changes, double cost) {}

    /** What a choice of levels is worth: first the least rates, then the score, then fairness where scores tie. */
    private record Merit(double shortfall, double score, double fairness) {
        boolean isBetterThan(Merit other) {
            if (shortfall != other.shortfall) {
                return shortfall < other.shortfall - PowerTuning.LEAST_GAIN || shortfall == 0;
            }
            double least = PowerTuning.LEAST_GAIN * Math.abs(other.score);
            return score > other.score + least
                    || (score >= other.score && fairness > other.fairness + PowerTuning.LEAST_GAIN);
        }
    }

    /** @param start the dual's mean powers */
    BitLoading(PricedProblem problem, PowerSolution start) {
        this.start = start;
        transmissions = start.transmissions();
        RelaxedPowers relaxed = start.relaxed();
        this.problem = problem.plan().isSeparable()
                ? problem
                : problem.with(problem.valuation().tangentAt(relaxed.rates(), relaxed.power()));
        prices = new Prices(this.problem, LevelPowers.withAllPriced(this.problem, relaxed.multipliers()));
        powers = new LevelPowers(prices, transmissions);
        watts = LevelTable.of(
                prices, transmissions, (t, level, response, cost) -> response.sourcePower() + response.relayPower());
        reducedCosts = LevelTable.of(
                prices,
                transmissions,
                (t, level, response, cost) -> cost - prices.weight(transmissions.user(t)) * problem.rateOf(level));
        levels = new int[transmissions.size()];
        Arrays.setAll(
                levels,
                t -> highestLevelUpTo(problem.rate(transmissions, t, start.sourcePower(t), start.relayPower(t))));
    }

    private int highestLevelUpTo(double rate) {
        int level = problem.levels().size() - 1;
        while (level > Transmissions.OFF && problem.rateOf(level) > rate) {
            level--;
        }
        return level;
    }

    PowerSolution solve() {
        PowerSolution best = start;
        if (problem.valuation().powerPrice() > 0) {
            best = best.orBetter(fit(levels).orElse(start));
        }
        if (problem.constraints().onRates().length > 0) {
            best = alongFrontiers().orElse(best).orBetter(best);
        }
        int failures = 0;
        for (boolean moved = true; moved; ) {
            moved = false;
            Totals now = new Totals();
            for (Move move : improvingMoves(now)) {
                int[] changed = after(move);
                if (failures < PowerTuning.MOST_FAILURES && powers.mayFit(changed) && now.isImprovedBy(changed)) {
                    Optional<PowerSolution> fitted = fit(changed);
                    if (fitted.isPresent()) {
                        levels = changed;
                        best = fitted.get().orBetter(best);
                        moved = true;
                        break;
                    }
                    failures++;
                }
            }
        }
        return best;
    }

    /** Goes down the users' frontiers until the levels fit, for as long as they are better than the present ones. */
    private Optional<PowerSolution> alongFrontiers() {
        Totals now = new Totals();
        UserFrontiers frontiers =
                new UserFrontiers(prices, transmissions, levels, start.relaxed().rates());
        int failures = 0;
        do {
            int[] choice = frontiers.levels();
            if (now.isImprovedBy(choice) && powers.mayFit(choice)) {
                Optional<PowerSolution> fitted = fit(choice);
                if (fitted.isPresent()) {
                    levels = choice;
                    return fitted;
                }
                failures++;
            }
        } while (failures < PowerTuning.MOST_FAILURES && frontiers.stepDown());
        return Optional.empty();
    }

    private Optional<PowerSolution> fit(int[] choice) {
        problem.problem().checkpoint();
        return powers.reach(choice)
                .map(found -> new PowerSolution(
                        problem, transmissions, found.sourcePower(), found.relayPower(), start.relaxed()));
    }

    private int[] after(Move move) {
        int[] changed = levels.clone();
        move.changes().forEach(change -> changed[change.t()] = change.level());
        return changed;
    }

    /** Returns the moves that would be better if they fit, and that no known prices rule out; the cheapest first. */
    private List<Move> improvingMoves(Totals now) {
        List<Change> changes = cheapestChanges();
        List<Move> moves = new ArrayList<>();
        for (int a = 0; a < changes.size(); a++) {
            now.consider(moves, changes.get(a));
            for (int b = 0; b < Math.min(a, PowerTuning.PAIRED); b++) {
                now.consider(moves, changes.get(a), changes.get(b));
                for (int c = 0; c < b && a < PowerTuning.TRIPLED; c++) {
                    now.consider(moves, changes.get(a), changes.get(b), changes.get(c));
                }
            }
        }
        moves.sort(Comparator.comparingDouble(Move::cost));
        return moves;
    }

    /** Returns the changes by one or two levels. They are cut off only for large networks, whose cheapest are enough. */
    private List<Change> cheapestChanges() {
        List<Change> changes = new ArrayList<>();
        for (int t = 0; t < levels.length; t++) {
            int highest = Math.min(levels[t] + 2, problem.levels().size() - 1);
            for (int level = Math.max(levels[t] - 2, Transmissions.OFF); level <= highest; level++) {
                double cost = reducedCosts.at(t, level) - reducedCosts.at(t, levels[t]);
                if (level != levels[t] && Double.isFinite(cost)) {
                    changes.add(new Change(t, level, cost));
                }
            }
        }
        changes.sort(Comparator.comparingDouble(Change::cost));
        return changes.subList(0, Math.min(changes.size(), 2 * PowerTuning.PAIRED));
    }

    /** The present choice's rates, power and room at the dual's prices, from which a move's are found quickly. */
    private final class Totals {
        private final double[] rates = userRates(levels);
        private final double[] changedRates = new double[problem.users()];
        private final double power = watts.sum(levels);
        private final double room = powers.room(levels);
        private final Merit merit = merit(rates, power);

        /** Adds the rates up anew. A sum of changes may leave a trace of rounding, which against a score of 0 is a gain. */
        boolean isImprovedBy(int[] choice) {
            return merit(userRates(choice), watts.sum(choice)).isBetterThan(merit);
        }

        private double[] userRates(int[] choice) {
            double[] sums = new double[problem.users()];
            for (int t = 0; t < choice.length; t++) {
                sums[transmissions.user(t)] += problem.rateOf(choice[t]);
            }
            return sums;
        }

        void consider(List<Move> moves, Change... changes) {
            System.arraycopy(rates, 0, changedRates, 0, rates.length);
            double changedPower = power;
            double left = room;
            double cost = 0;
            for (int at = 0; at < changes.length; at++) {
                Change change = changes[at];
                int t = change.t();
                if (at > 0 && (t == changes[0].t() || (at > 1 && t == changes[1].t()))) {
                    return;
                }
                changedRates[transmissions.user(t)] += problem.rateOf(change.level()) - problem.rateOf(levels[t]);
                changedPower += watts.at(t, change.level()) - watts.at(t, levels[t]);
                left -= powers.cost(t, change.level()) - powers.cost(t, levels[t]);
                cost += change.cost();
            }
            if (left >= 0 && merit(changedRates, changedPower).isBetterThan(merit)) {
                moves.add(new Move(List.of(changes), cost));
            }
        }

        private Merit merit(double[] userRates, double allPower) {
            double fairness = 0;
            for (int user = 0; problem.valuation().balancesUsers() && user < userRates.length; user++) {
                fairness += StrictMath.log1p(userRates[user]);
            }
            for (int user = 0; user < userRates.length; user++) {
                userRates[user] = Math.max(0, userRates[user]); // A sum of changes may round to just under 0.
            }
            return new Merit(
                    problem.constraints().totalShortfall(userRates),
                    problem.valuation().score(userRates, Math.max(0, allPower)),
                    fairness);
        }
    }
}
