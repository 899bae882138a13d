package org.relaylab.allocators.dual;

import java.util.Arrays;
import org.relaylab.allocators.bundle.Blend;
import org.relaylab.allocators.bundle.BundleMethod;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.LinearObjective;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Valuation;
import org.relaylab.allocators.tuning.BundleTuning;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.allocators.tuning.PriceTuning;
import org.relaylab.api.Budget;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;

/**
 * One frame's dual, with no least rates, where each pool may also spend above or below its mean budget H at a fixed price ν.
 * No allocation of the frame passes
 *
 * <pre>
 * Σ w·R − μ·W + Σ_pools ν·(H − watts)  ≤  most
 * </pre>
 *
 * That holds at any multipliers of the frame's own constraints. The search for them only makes it tight.
 *
 * @param rates the users' bit/s/Hz at the dual's minimum, which are its slopes in w
 * @param watts the same for the pools
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record FrameDual(double most, double[] rates, double[] watts) {
    /** A flat dual predicts too small a decrease, so the search ends only if longer steps predict the same. */
    private static final int CONFIRMATIONS = 3;

    /** The share of a pool's multiplier that stays in the first guess, however much of it the fixed price replaces. */
    private static final double KEPT = 0.05;

    /**
     * @param poolPrices ν, in the unit of μ
     * @param isProved whether it must hold. Under searched profits, an estimate takes far less time.
     */
    static FrameDual of(
            Problem frame, Weights weights, double[] poolPrices, Budget mean, double tolerance, boolean isProved) {
        double credit = 0;
        for (int pool = 0; pool < poolPrices.length; pool++) {
            credit += poolPrices[pool] * mean.watts(pool);
        }
        if (PricedProblem.reachesNobody(frame)) {
            return new FrameDual(credit, new double[weights.users()], new double[poolPrices.length]);
        }
        PricedProblem priced =
                PricedProblem.of(frame.with(new LinearObjective(weights)).withMinRates(new double[weights.users()]));
        Valuation valuation = priced.valuation();
        double[] fixed = Arrays.stream(poolPrices).map(valuation::inNats).toArray();
        double creditInNats = valuation.inNats(credit);
        BundleMethod first = minimise(priced, fixed, creditInNats, tolerance);
        BundleMethod bundle = priced.exactIfNeeded(first.centre().approximationError())
                .map(exact -> minimise(exact, fixed, creditInNats, tolerance))
                .orElse(first);

        Blend blend = bundle.blend();
        double[] nats = new double[weights.users()];
        Arrays.setAll(nats, user -> blend.mean(point -> point.userRate(user)));
        double[] watts = new double[poolPrices.length];
        Arrays.setAll(
                watts, pool -> Math.min(1, blend.usage(pool)) * frame.budget().watts(pool));
        double bound = priced.isSearched() && isProved
                ? DualProof.scoreBound(new DualFunction(frame, AllowedPairings.ANY, priced.subcarriers())
                        .at(bundle.centre().prices(), null))
                : bundle.centre().scoreBound();
        return new FrameDual(valuation.value(bound) + credit, valuation.inBits(nats), watts);
    }

    private static BundleMethod minimise(PricedProblem problem, double[] fixed, double credit, double tolerance) {
        DualFunction dual = new DualFunction(problem.problem(), AllowedPairings.ANY, problem.subcarriers());
        PricedAssignment best = FirstGuess.of(problem, AllowedPairings.ANY, dual);
        if (Arrays.stream(fixed).anyMatch(price -> price > 0)) {
            double[] guess = best.point().multipliers().clone();
            for (int pool = 0; pool < fixed.length; pool++) {
                guess[pool] = Math.max(
                        KEPT * guess[pool],
                        guess[pool] - fixed[pool] * problem.budget().watts(pool));
            }
            best = dual.at(new Prices(problem, guess, fixed), best);
        }
        int size = problem.constraints().size();
        BundleMethod bundle = new BundleMethod(best.point(), problem.plan().priceSteps(), new double[size]);
        int confirmed = 0;
        for (int steps = 0; ; steps++) {
            DualPoint centre = best.point();
            double allowance = tolerance * (centre.magnitude() + credit) + Precision.NEGLIGIBLE;
            double[] multipliers = bundle.step(BundleTuning.NEGLIGIBLE_SHARE * allowance / size);
            boolean seemsDone = !(bundle.remainingDecrease() > allowance);
            if (steps == PriceTuning.MOST_STEPS || (seemsDone && ++confirmed == CONFIRMATIONS)) {
                return bundle;
            }
            if (seemsDone) {
                bundle.lengthenSteps();
            }
            PricedAssignment next = dual.at(new Prices(problem, multipliers, fixed), best);
            bundle.add(next.point());
            best = bundle.centre().equals(next.point()) ? next : best;
        }
    }
}
