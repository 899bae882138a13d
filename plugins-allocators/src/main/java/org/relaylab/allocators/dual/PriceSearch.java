package org.relaylab.allocators.dual;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.PricedProblem;

/**
 * Minimises the dual, eq. (11), by a {@link BundleMethod} in place of the paper's subgradient method. Every point that
 * it meets proves an upper bound on the rate, and offers an assignment.
 */
public final class PriceSearch {
    /** The share of the bound that a default search may leave to be gained. */
    public static final String DEFAULT_TOLERANCE = "2e-4";

    /** A single price takes few steps, and its exact minimum mostly gives the optimum itself. */
    private static final double SINGLE_PRICE_TOLERANCE = 1e-9;

    /** A guard against a search that stalls, far above the usual number of steps. The bound holds in any case. */
    private static final int MOST_STEPS = 300;

    private static final int MOST_STEPS_PER_POOL = 40;

    /** Multipliers that add up to this share of the allowed error are too small to be lowered further. */
    private static final double NEGLIGIBLE_SHARE = 0.01;

    /** The powers behind the lower bound are this much finer than the search, so that they use little of its tolerance. */
    private static final double FINER_POWERS = 8;

    /** A dual under this consists only of multipliers at their least, so no path has any profit. */
    private static final double ZERO_DUAL = 1e6 * PricedProblem.LEAST_MULTIPLIER;

    private final PricedProblem problem;
    private final DualFunction dual;
    private final List<DualPoint> met = new ArrayList<>();
    private final BundleMethod bundle;
    private DualPoint best;
    /** Nats that the dual is proved never to go under. */
    private double lowerBound;

    /** Starts a search at its first guess. The source must have power. */
    public PriceSearch(PricedProblem problem, AllowedPairings pairings) {
        this(problem, pairings, null);
    }

    /** Starts a search at the prices of another search's point, if one is given. */
    public PriceSearch(PricedProblem problem, AllowedPairings pairings, @Nullable DualPoint start) {
        this.problem = problem;
        dual = new DualFunction(problem, pairings);
        best = start == null ? FirstGuess.of(problem, pairings, dual) : dual.at(start.multipliers, start);
        met.add(best);
        bundle = new BundleMethod(best);
    }

    /**
     * Goes on until it is proved that less than a share of the bound is left to be gained. The proof is a lower bound on
     * the dual's minimum. It costs as much as a step, so it is tried only once the predicted decrease is small.
     */
    public void descend(double tolerance) {
        int pools = problem.budget().pools();
        double aim = pools == 1 ? Math.min(tolerance, SINGLE_PRICE_TOLERANCE) : tolerance;
        for (int steps = 0; steps < MOST_STEPS + MOST_STEPS_PER_POOL * pools && !isWithin(aim); steps++) {
            double allowance = aim * best.value();
            double[] multipliers = bundle.stepFrom(best, NEGLIGIBLE_SHARE * allowance / pools);
            if (!(bundle.remainingDecrease() > allowance + PricedProblem.NEGLIGIBLE)) {
                raiseLowerBound(tolerance);
                if (isWithin(tolerance)) {
                    return;
                }
                bundle.lengthenSteps();
            }
            DualPoint point = dual.at(multipliers, best);
            met.add(point);
            bundle.add(point, best.value() - point.value());
            best = point.value() < best.value() ? point : best;
        }
    }

    /** The dual also bounds assignments that share the time, so any rate that they reach is at most its minimum. */
    private void raiseLowerBound(double tolerance) {
        double needed = (1 - tolerance) * best.value();
        lowerBound = Math.max(
                lowerBound,
                new PowerSolver(problem).rate(bundle.timeSharing(), tolerance / FINER_POWERS, best.prices(), needed));
    }

    /** Returns whether it is proved that the bound is within a share of the dual's minimum. */
    private boolean isWithin(double tolerance) {
        return best.value() - lowerBound <= tolerance * best.value() + PricedProblem.NEGLIGIBLE;
    }

    /** Refuses a tolerance that is out of range. */
    public static void requireTolerance(double tolerance) {
        if (!(tolerance >= 1e-9 && tolerance <= 0.1)) {
            throw new IllegalArgumentException(
                    "the tolerance is " + tolerance + ", but is a share of the bound. Give one from 1e-9 to 0.1");
        }
    }

    /** Returns the lowest point met. */
    public DualPoint best() {
        return best;
    }

    /** Returns every point met, in order. */
    public List<DualPoint> met() {
        return met;
    }

    /** Returns each subcarrier's partner at the best point, then others within a margin in nats: {@code most} in all. */
    public int[][] nearPartners(double margin, int most) {
        return dual.nearPartners(best, margin, most);
    }

    /** Returns the proven bound in bit/s/Hz. It is 0 if nothing is sent even when power is all but free. */
    public double bound() {
        return best.value() < ZERO_DUAL ? 0 : problem.spectralEfficiency(best.value());
    }
}
