package org.relaylab.allocators.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Allocation;
import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;

/**
 * Finds powers that reach given levels within the budgets and limits, as the problem of the least total power.
 *
 * <p>At any prices, levels that fit cost no more than all budgets and limits are worth. So each failure's prices are kept:
 * they rule out most other choices that would fail, at the cost of a sum.
 */
final class LevelPowers {
    private final PricedProblem leastPower;
    private final Transmissions transmissions;
    private final boolean powerCounts;
    private final double[] guess;
    private final List<Proof> proofs = new ArrayList<>();

    /** The cost of each level at some prices, and what the constraints allow at those prices. */
    private record Proof(LevelTable costs, double most) {}

    /** @param prices those of the dual's minimum for these transmissions */
    LevelPowers(Prices prices, Transmissions transmissions) {
        this.transmissions = transmissions;
        PricedProblem problem = prices.problem();
        leastPower = PricedProblem.of(problem.problem()
                        .withMinRates(new double[problem.users()])
                        .with(new TotalPower()))
                .with(problem.form());
        powerCounts = problem.valuation().powerPrice() > 0;
        double[] multipliers =
                Arrays.copyOf(prices.multipliers(), problem.constraints().onPower().length);
        double price = leastPower.valuation().powerPrice();
        double factor = powerCounts
                ? price / problem.valuation().powerPrice()
                : PowerTuning.CONSTRAINTS_FIRST
                        * price
                        * leastPower.constraints().allWatts()
                        / Arrays.stream(multipliers).sum();
        guess = Arrays.stream(multipliers).map(each -> factor * each).toArray();
        addProof(guess);
    }

    /** Returns multipliers in which every pool that has watts has a price. */
    static double[] withAllPriced(PricedProblem problem, double[] multipliers) {
        double[] priced = multipliers.clone();
        int pools = problem.constraints().pools().length;
        double least = Math.max(
                PowerTuning.LEAST_SHARE * Arrays.stream(priced, 0, pools).sum() / pools, Precision.LEAST_MULTIPLIER);
        for (int pool = 0; pool < pools; pool++) {
            priced[pool] = problem.constraints().get(pool).unit() > 0 ? Math.max(priced[pool], least) : 0;
        }
        return priced;
    }

    private void addProof(double[] multipliers) {
        double most = Arrays.stream(multipliers).sum()
                + leastPower.valuation().powerPrice() * leastPower.constraints().allWatts();
        proofs.add(new Proof(
                LevelTable.of(new Prices(leastPower, multipliers), transmissions, (t, level, response, cost) -> cost),
                most));
    }

    /** Returns the watts that each level needs at the least, which it takes where no budget or limit binds. */
    LevelTable leastWatts() {
        return LevelTable.of(
                new Prices(leastPower, new double[guess.length]),
                transmissions,
                (t, level, response, cost) -> response.sourcePower() + response.relayPower());
    }

    /** Returns the cost of a level at the dual's prices. */
    double cost(int t, int level) {
        return proofs.get(0).costs().at(t, level);
    }

    /** Returns how much more than these levels the constraints allow, in the unit of {@link #cost}. */
    double room(int[] levels) {
        return proofs.get(0).most() - proofs.get(0).costs().sum(levels);
    }

    /** Returns whether no known prices rule these levels out. */
    boolean mayFit(int[] levels) {
        for (Proof proof : proofs) {
            if (proof.costs().sum(levels) > proof.most()) {
                return false;
            }
        }
        return true;
    }

    /** Returns powers that reach the levels, if any are found. They are the least such, if the objective minds. */
    Optional<RelaxedPowers> reach(int[] levels) {
        Transmissions fixed = transmissions.atLevels(levels);
        CoupledPowers search =
                new CoupledPowers(leastPower, fixed, PowerTuning.LEAST_POWER_TOLERANCE, new double[leastPower.users()]);
        RelaxedPowers found = powerCounts ? search.solve(guess, PowerSolver.ANY) : search.anyFeasible(guess);
        if (!found.isFeasible()) {
            addProof(found.multipliers());
            return Optional.empty();
        }
        for (int t = 0; t < levels.length; t++) {
            if (levels[t] != Transmissions.OFF
                    && leastPower.rate(fixed, t, found.sourcePower()[t], found.relayPower()[t])
                            < leastPower.levels().get(levels[t]).rate()) {
                return Optional.empty();
            }
        }
        return Optional.of(found);
    }

    /** The objective of the least total power. */
    private static final class TotalPower implements Objective, PricedObjective {
        @Override
        public double value(Problem problem, Allocation allocation) {
            return allocation.totalPower();
        }

        @Override
        public Metric.Better better() {
            return Metric.Better.LOWER;
        }

        @Override
        public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
            return Optional.of(this);
        }

        @Override
        public double value(double[] rates, double power) {
            return power;
        }

        @Override
        public Weights weights(double[] rates, double power) {
            return Weights.of(new double[rates.length], 1);
        }

        @Override
        public double bound(Weights weights, double most) {
            return -most;
        }
    }
}
