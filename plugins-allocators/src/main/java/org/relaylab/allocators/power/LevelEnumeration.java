package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;

/**
 * Finds the best levels of an assignment for certain, where {@link BitLoading} finds only good ones. It tries every choice
 * that the dual does not rule out: a choice is under the dual by at least the sum of its levels' reduced costs.
 */
final class LevelEnumeration {
    private final PricedProblem problem;
    private final Transmissions transmissions;
    private final DualPoint dual;
    private final LevelPowers powers;
    private final LevelTable leastWatts;
    /** What each level loses against sending nothing, at the dual's prices. */
    private final LevelTable losses;

    /** Each transmission's levels, the least loss first. */
    private final int[][] ranked;

    /** The choice at hand. Transmissions that are not yet decided are off. */
    private final int[] levels;

    private PowerSolution best;
    private double toBeat;

    /** @param start any powers on the assignment, with the multipliers of its dual's minimum */
    LevelEnumeration(PricedProblem problem, PowerSolution start, double toBeat) {
        this.problem = problem;
        this.toBeat = Math.max(toBeat, start.score());
        best = start;
        transmissions = start.transmissions();
        Prices prices = new Prices(problem, LevelPowers.withAllPriced(problem, start.multipliers()));
        dual = new DualPoint(prices, transmissions);
        powers = new LevelPowers(prices, transmissions);
        leastWatts = powers.leastWatts();
        losses = LevelTable.of(
                prices,
                transmissions,
                (t, level, response, cost) -> cost - prices.weight(transmissions.user(t)) * problem.rateOf(level));
        levels = new int[transmissions.size()];
        Arrays.fill(levels, Transmissions.OFF);
        ranked = new int[levels.length][];
        Arrays.setAll(ranked, this::byLoss);
    }

    private int[] byLoss(int t) {
        return IntStream.range(Transmissions.OFF, problem.levels().size())
                .boxed()
                .sorted(Comparator.comparingDouble(level -> losses.at(t, level)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the best levels with their powers, or the start if none beat the given score. */
    PowerSolution solve() {
        extend(0, 0);
        return best;
    }

    private void extend(int t, double reducedCost) {
        if (!isBetter(mostScore(t))) {
            return;
        }
        if (t == levels.length) {
            fit();
            return;
        }
        problem.problem().checkpoint();
        for (int level : ranked[t]) {
            double sum = reducedCost + losses.at(t, level) - losses.at(t, ranked[t][0]);
            levels[t] = level;
            if (isBetter(dual.scoreBoundLess(sum)) && powers.mayFit(levels)) {
                extend(t + 1, sum);
            }
        }
        levels[t] = Transmissions.OFF;
    }

    /** Returns the score if the decided levels took their least watts, and all others had the top level for nothing. */
    private double mostScore(int decided) {
        double[] rates = new double[problem.users()];
        for (int t = 0; t < levels.length; t++) {
            rates[transmissions.user(t)] +=
                    problem.rateOf(t < decided ? levels[t] : problem.levels().size() - 1);
        }
        if (problem.constraints().totalShortfall(rates) > 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return problem.valuation().score(rates, leastWatts.sum(levels));
    }

    private boolean isBetter(double score) {
        return score > (Double.isFinite(toBeat) ? toBeat + PowerTuning.LEAST_GAIN * Math.abs(toBeat) : toBeat);
    }

    private void fit() {
        powers.reach(levels.clone())
                .map(found -> new PowerSolution(
                        problem, transmissions, found.sourcePower(), found.relayPower(), best.relaxed()))
                .ifPresent(fitted -> best = best.orBetter(fitted));
        toBeat = Math.max(toBeat, best.score());
    }
}
