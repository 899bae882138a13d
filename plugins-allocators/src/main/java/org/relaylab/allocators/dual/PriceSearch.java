package org.relaylab.allocators.dual;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relaylab.allocators.power.PowerSolver;
import org.relaylab.allocators.pricing.PricedProblem;

/** Minimises the dual. Every point that it meets proves a bound, and offers an assignment. */
public final class PriceSearch {
    /** The share of the bound that a default search may leave to be gained. */
    public static final String DEFAULT_TOLERANCE = "2e-4";

    private static final double SINGLE_PRICE_TOLERANCE = 1e-9;

    private final PricedProblem problem;
    private final DualFunction dual;
    private final List<DualPoint> met = new ArrayList<>();
    private final Bundle bundle;
    private DualPoint best;
    /** Nats that the dual is proved never to go under. */
    private double floor;

    /** Starts a search at its first guess. The source must have power. */
    public PriceSearch(PricedProblem problem, Pairings pairings) {
        this(problem, pairings, null);
    }

    /** Starts a search at the prices of another search's point, if one is given. */
    public PriceSearch(PricedProblem problem, Pairings pairings, @Nullable DualPoint start) {
        this.problem = problem;
        dual = new DualFunction(problem, pairings);
        best = start == null ? FirstGuess.of(problem, pairings, dual) : dual.at(start.worth, start);
        met.add(best);
        bundle = new Bundle(best);
    }

    /**
     * Goes on until it is proved that less than a share of the bound is left to be gained. The proof is a floor under
     * the dual's minimum. It costs as much as a step, so it is tried only once the steps promise little.
     */
    public void descend(double tolerance) {
        int pools = problem.budget().pools();
        // A single price takes few steps, and its minimum mostly gives the optimum itself.
        double aim = pools == 1 ? Math.min(tolerance, SINGLE_PRICE_TOLERANCE) : tolerance;
        for (int steps = 0; steps < 300 + 40 * pools && !isWithin(aim); steps++) {
            double allowance = aim * best.value();
            double[] worth = bundle.stepFrom(best, 0.01 * allowance / pools);
            if (!(bundle.left() > allowance + PricedProblem.NEGLIGIBLE)) {
                raiseFloor(tolerance);
                if (isWithin(tolerance)) {
                    return;
                }
                bundle.loosen();
            }
            DualPoint point = dual.at(worth, best);
            met.add(point);
            bundle.learn(point, best.value() - point.value());
            best = point.value() < best.value() ? point : best;
        }
    }

    private void raiseFloor(double tolerance) {
        double needed = (1 - tolerance) * best.value();
        floor = Math.max(
                floor, new PowerSolver(problem).rate(bundle.timeSharing(), tolerance / 8, best.prices(), needed));
    }

    /** Returns whether it is proved that the bound is within a share of the dual's minimum. */
    private boolean isWithin(double tolerance) {
        return best.value() - floor <= tolerance * best.value() + PricedProblem.NEGLIGIBLE;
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
        return best.value() < 1e6 * PricedProblem.LEAST_WORTH ? 0 : problem.spectralEfficiency(best.value());
    }
}
