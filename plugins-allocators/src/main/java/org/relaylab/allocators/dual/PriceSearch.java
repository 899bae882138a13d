package org.relaylab.allocators.dual;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.allocators.pricing.PricedProblem;

/**
 * Minimises the dual by a proximal bundle method. Every point met gives a tangent plane; the next point is the lowest
 * of their upper envelope, plus a spring that holds it near the best point so far.
 */
public final class PriceSearch {
    /** The share of the bound that a default search may leave to be gained. */
    public static final String DEFAULT_TOLERANCE = "1e-4";

    /** A gain in nats that is under the rounding of any rate. */
    private static final double NEGLIGIBLE = 1e-18;

    private final PricedProblem problem;
    private final List<DualPoint> met = new ArrayList<>();
    private DualPoint best;

    /** Runs the search. The source must have power. */
    public PriceSearch(PricedProblem problem, Pairings pairings, double tolerance) {
        this.problem = problem;
        DualFunction dual = new DualFunction(problem, pairings);
        best = dual.at(FirstGuess.worths(problem, pairings), null);
        met.add(best);
        int pools = best.worth.length;
        Bundle bundle = new Bundle(pools);
        bundle.add(best);
        double stiffness = 2;
        while (met.size() < 300 + 40 * pools) {
            double[] give = give(stiffness);
            double[] worth = bundle.lowestNear(best, give);
            double promised = best.value() - bundle.envelopeAt(worth);
            double stretch = 0;
            for (int pool = 0; pool < pools; pool++) {
                double step = worth[pool] - best.worth[pool];
                stretch += step * step / give[pool];
            }
            if (!(promised + stretch * Math.max(0, stiffness - 1) > tolerance * best.value() + NEGLIGIBLE)) {
                break;
            }
            DualPoint point = dual.at(worth, best);
            met.add(point);
            bundle.add(point);
            double kept = (best.value() - point.value()) / promised;
            if (kept > 0) {
                best = point;
            }
            if (kept > 0.6) {
                stiffness = Math.max(0.3, stiffness / 1.5);
            } else if (kept < 0.1) {
                stiffness = Math.min(10, stiffness * 1.3);
            }
        }
    }

    /** Refuses a tolerance that is out of range. */
    public static void requireTolerance(double tolerance) {
        if (!(tolerance >= 1e-9 && tolerance <= 0.1)) {
            throw new IllegalArgumentException(
                    "the tolerance is " + tolerance + ", but is a share of the bound. Give one from 1e-9 to 0.1");
        }
    }

    /** Returns how far a unit of slope moves each worth: in proportion to it, unless it is far under the mean. */
    private double[] give(double stiffness) {
        double mean = 0;
        for (double worth : best.worth) {
            mean += worth / best.worth.length;
        }
        double[] give = new double[best.worth.length];
        for (int pool = 0; pool < give.length; pool++) {
            give[pool] = Math.max(best.worth[pool], 0.3 * mean) / stiffness;
        }
        return give;
    }

    /** Returns the lowest point met. */
    public DualPoint best() {
        return best;
    }

    /** Returns every point met, in order. */
    public List<DualPoint> met() {
        return met;
    }

    /** Returns the proven bound in bit/s/Hz. It is 0 if nothing is sent even when power is all but free. */
    public double bound() {
        return best.value() < 1e6 * PricedProblem.LEAST_WORTH ? 0 : problem.spectralEfficiency(best.value());
    }
}
