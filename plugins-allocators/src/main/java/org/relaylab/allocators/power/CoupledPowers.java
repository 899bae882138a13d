package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.allocators.bundle.Blend;
import org.relaylab.allocators.bundle.BundleMethod;
import org.relaylab.allocators.pricing.Constraints;
import org.relaylab.allocators.pricing.DualConstraint.Balance;
import org.relaylab.allocators.pricing.DualConstraint.LeastRate;
import org.relaylab.allocators.pricing.DualConstraint.OnPower;
import org.relaylab.allocators.pricing.DualConstraint.OnRate;
import org.relaylab.allocators.pricing.DualConstraint.Pool;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.allocators.pricing.Valuation;
import org.relaylab.allocators.tuning.BundleTuning;
import org.relaylab.allocators.tuning.PowerTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.StepRule;
import org.relaylab.search.PathSearch;
import org.relaylab.search.SearchTuning;

/**
 * Finds the best powers of given transmissions where limits, least rates or the objective couple the relays. It minimises
 * their dual over all multipliers at once, with a {@link BundleMethod} whose steps are Newton's wherever the dual is smooth.
 * The blend of the last points' powers is the answer. It is right at kinks too, and proves when the search is done.
 */
final class CoupledPowers {
    private final Transmissions transmissions;
    private final double tolerance;
    private final double[] margins;
    private final boolean[] used;
    /** The least rates that {@link WaterLevels} takes over from the bundle method: the small ones, and all once it stalls. */
    private List<LeastRate> settled;

    private PricedProblem problem;
    private boolean anyFeasibleWillDo;

    /** @param extraRates [U]: by what share of it each user must pass their least rate */
    CoupledPowers(PricedProblem problem, Transmissions transmissions, double tolerance, double[] extraRates) {
        this.problem = problem;
        this.transmissions = transmissions;
        this.tolerance = Math.max(
                tolerance, problem.form() instanceof PathSearch search ? search.precision() : PowerTuning.FINEST);
        Constraints constraints = problem.constraints();
        margins = new double[constraints.size()];
        for (OnPower constraint : constraints.onPower()) {
            margins[constraint.index()] = constraint.unit() == 0 ? 0 : PowerTuning.MARGIN * this.tolerance;
        }
        for (LeastRate least : constraints.leastRates()) {
            margins[least.index()] =
                    least.unit() == 0 ? 0 : PowerTuning.MARGIN * this.tolerance + extraRates[least.user()];
        }
        settled = WaterLevels.constraintsOf(problem).filter(LeastRate::isSmall).toList();
        used = new boolean[constraints.size()];
        for (int c = 0; c < used.length; c++) {
            used[c] = c >= constraints.sendersPools();
        }
        used[problem.budget().sourcePool()] = true;
        for (int t = 0; t < transmissions.size(); t++) {
            used[problem.pool(transmissions.relay(t))] = true;
        }
    }

    /** Returns multipliers that are dear enough to start from at any SNR: a path spends less than a nat. */
    static double[] dearMultipliers(PricedProblem problem) {
        Constraints constraints = problem.constraints();
        double[] multipliers = new double[constraints.size()];
        double perRelay = 1.0 / problem.network().relays();
        for (OnPower constraint : constraints.onPower()) {
            boolean ofRelay = constraint.index() < constraints.sendersPools()
                    && constraint.index() != problem.budget().sourcePool();
            multipliers[constraint.index()] =
                    constraint.unit() == 0 ? 0 : problem.subcarriers() / 2.0 * (ofRelay ? perRelay : 1);
        }
        for (OnRate constraint : constraints.onRates()) {
            if (problem.valuation().weight(constraint.user()) == 0) {
                multipliers[constraint.index()] = constraint.unit(); // A weight of 1.
            }
        }
        return multipliers;
    }

    /** Returns the first powers found that keep the constraints, whatever their score. */
    RelaxedPowers anyFeasible(double[] guess) {
        anyFeasibleWillDo = true;
        return minimise(guess, Double.NEGATIVE_INFINITY);
    }

    /**
     * Returns the best powers. The objective's weights are renewed at each answer, until they stay the same.
     *
     * @param toBeat the search gives up once its upper bound is under this score
     */
    RelaxedPowers solve(double[] guess, double toBeat) {
        double[] paths = pathsOfUsers();
        if (IntStream.range(0, paths.length)
                .anyMatch(user -> paths[user] == 0 && problem.problem().minRate(user) > 0)) {
            return nothing(guess, Double.NEGATIVE_INFINITY);
        }
        if (problem.valuation().starves(paths)) {
            // A user has no path, and their weight would grow without end.
            return nothing(guess, 0);
        }
        RelaxedPowers last = aimingHigher(minimise(guess, toBeat), toBeat);
        RelaxedPowers best = last;
        double upperBound = last.upperBound();
        for (int round = 1; round < PowerTuning.MOST_ROUNDS && last.isFeasible(); round++) {
            Valuation next = problem.valuation().tangentAt(last.rates(), last.power());
            if (next.distanceTo(problem.valuation()) <= tolerance
                    || upperBound - best.score() <= 2 * tolerance * Math.abs(best.score())) {
                break;
            }
            problem = problem.with(next);
            last = aimingHigher(minimise(last.multipliers(), toBeat), toBeat);
            best = last.score() > best.score() ? last : best;
            upperBound = Math.min(upperBound, last.upperBound());
        }
        return best.withUpperBound(upperBound);
    }

    /** The noise in searched replies may stall the steps just under a least rate. They then aim further above it. */
    private RelaxedPowers aimingHigher(RelaxedPowers first, double toBeat) {
        RelaxedPowers last = first;
        for (int round = 0; round < PowerTuning.MOST_CORRECTIONS && problem.isSearched(); round++) {
            double shortfall = problem.constraints().largestShortfall(last.rates());
            if (shortfall == 0 || shortfall > PowerTuning.MOST_OVERSHOOT) {
                break;
            }
            for (LeastRate least : problem.constraints().leastRates()) {
                margins[least.index()] += least.unit() == 0 ? 0 : shortfall * (2 << round);
            }
            last = minimise(last.multipliers(), toBeat);
        }
        return last.withUpperBound(Math.min(first.upperBound(), last.upperBound()));
    }

    private double[] pathsOfUsers() {
        double[] counts = new double[problem.users()];
        for (int t = 0; t < transmissions.size(); t++) {
            counts[transmissions.user(t)]++;
        }
        return counts;
    }

    private RelaxedPowers minimise(double[] guess, double toBeat) {
        DualPoint point = start(guess);
        BundleMethod bundle = new BundleMethod(
                point,
                StepRule.GIVEN_PATHS,
                margins,
                settled.stream().mapToInt(LeastRate::index).toArray());
        double upperBound = point.scoreBound();
        double useless = Math.max(toBeat, problem.plan().uselessScore());
        int idleSteps = 0;
        // Searched replies carry more than rounding, so steps that promise little are not worth going on with.
        int mostIdleSteps = problem.isSearched() ? SearchTuning.MOST_IDLE_STEPS : PowerTuning.MOST_IDLE_STEPS;
        double idleShare = PowerTuning.MARGIN * (problem.isSearched() ? 1 : tolerance);
        for (int step = 0;
                step < PowerTuning.MOST_STEPS + PowerTuning.MOST_STEPS_PER_MULTIPLIER * margins.length
                        && idleSteps < mostIdleSteps;
                step++) {
            if (point.provesInfeasible()) {
                return nothing(point.multipliers(), Double.NEGATIVE_INFINITY);
            }
            if (upperBound <= useless || bundle.centre().provesInfeasible(margins)) {
                return nothing(bundle.centre().multipliers(), upperBound);
            }
            if (anyFeasibleWillDo && keepsConstraints(Blend.of(point))) {
                return answer(Blend.of(point), point, guess, upperBound);
            }
            double allowance = tolerance * bundle.centre().magnitude() + Precision.NEGLIGIBLE;
            double[] multipliers = bundle.step(BundleTuning.NEGLIGIBLE_SHARE * allowance / margins.length);
            Blend blend = bundle.blend();
            if (keepsConstraints(blend)) {
                if (anyFeasibleWillDo
                        || bundle.value(bundle.centre()) - blend.mean(DualPoint::intercept) <= allowance) {
                    return answer(blend, bundle.centre(), guess, upperBound);
                }
                if (bundle.remainingDecrease() < allowance) {
                    bundle.lengthenSteps();
                }
            }
            idleSteps = bundle.remainingDecrease() < idleShare * allowance ? idleSteps + 1 : 0;
            point = at(multipliers);
            bundle.add(point);
            upperBound = Math.min(upperBound, point.scoreBound());
        }
        return afterStall(answer(bundle.blend(), bundle.centre(), guess, upperBound), toBeat);
    }

    /** Any least rate stalls the search if meeting it costs nothing, since its multiplier is then lost in the rounding. */
    private RelaxedPowers afterStall(RelaxedPowers stalled, double toBeat) {
        List<LeastRate> all = WaterLevels.constraintsOf(problem).toList();
        if (all.size() == settled.size()) {
            return stalled;
        }
        settled = all;
        RelaxedPowers again = minimise(stalled.multipliers(), toBeat);
        return (again.score() > stalled.score() ? again : stalled)
                .withUpperBound(Math.min(again.upperBound(), stalled.upperBound()));
    }

    private DualPoint at(double[] multipliers) {
        return new WaterLevels(problem, transmissions, margins).at(multipliers, settled);
    }

    /** Starts at the guess, with the price of whatever it wildly overdraws raised first. */
    private DualPoint start(double[] guess) {
        Constraints constraints = problem.constraints();
        double[] multipliers = guess.clone();
        for (Pool pool : constraints.pools()) {
            int c = pool.index();
            if (pool.unit() > 0) {
                multipliers[c] = Math.max(used[c] ? guess[c] : 0, Precision.LEAST_MULTIPLIER);
            }
        }
        DualPoint point = at(multipliers);
        for (int raises = 0; raises < PowerTuning.MOST_RAISES; raises++) {
            double[] raised = point.multipliers().clone();
            for (OnPower constraint : constraints.onPower()) {
                int c = constraint.index();
                raised[c] *= point.usage()[c] > PowerTuning.MOST_USAGE ? Math.sqrt(point.usage()[c]) : 1;
            }
            if (Arrays.equals(raised, point.multipliers())) {
                break;
            }
            point = at(raised);
        }
        return point;
    }

    private boolean keepsConstraints(Blend blend) {
        Constraints constraints = problem.constraints();
        for (int c = 0; c < margins.length; c++) {
            // The margin is what the blend may miss by. A balance is no true constraint, and only has to be close.
            double most = constraints.get(c) instanceof Balance balance
                    ? 1 + tolerance / 2 * balanceShare(blend, balance)
                    : 1 + PowerTuning.MARGIN * tolerance - margins[c];
            if (!(blend.usage(c) <= most)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a user's rate in the unit of their balance, so that its error is judged relative to that rate. */
    private static double balanceShare(Blend blend, Balance balance) {
        return blend.mean(point -> point.userRate(balance.user())) / balance.unit();
    }

    private RelaxedPowers nothing(double[] multipliers, double upperBound) {
        double[] zeros = new double[transmissions.size()];
        return new RelaxedPowers(
                zeros, zeros, multipliers, new double[problem.users()], 0, Double.NEGATIVE_INFINITY, upperBound);
    }

    private RelaxedPowers answer(Blend blend, DualPoint centre, double[] guess, double upperBound) {
        Constraints constraints = problem.constraints();
        double overdrawn = 1;
        for (OnPower constraint : constraints.onPower()) {
            overdrawn = Math.max(overdrawn, blend.usage(constraint.index()));
        }
        double share = 1 / overdrawn;
        double[] sourcePower = new double[transmissions.size()];
        double[] relayPower = new double[transmissions.size()];
        double[] rates = new double[problem.users()];
        Arrays.setAll(sourcePower, t -> share * blend.mean(point -> point.sourcePower(t)));
        Arrays.setAll(relayPower, t -> share * blend.mean(point -> point.relayPower(t)));
        Arrays.setAll(rates, user -> share * blend.mean(point -> point.userRate(user)));
        double power = share * blend.mean(DualPoint::power);
        // A pool that these paths leave idle keeps its guess, for the next paths that do use it.
        double[] multipliers = new double[guess.length];
        Arrays.setAll(multipliers, c -> used[c] ? centre.multipliers()[c] : guess[c]);
        double score = constraints.largestShortfall(rates) > 0
                ? Double.NEGATIVE_INFINITY
                : problem.valuation().score(rates, power);
        return new RelaxedPowers(
                sourcePower,
                relayPower,
                multipliers,
                rates,
                power,
                score,
                upperBound,
                problem.isSearched() ? new Mix(blend, share) : null);
    }
}
