package org.relaylab.search;

import org.jspecify.annotations.Nullable;
import org.relaylab.api.Budget;
import org.relaylab.api.PathRate;
import org.relaylab.api.Problem;

/**
 * One path's rate less the price of its powers, on the box that its variables may take. Each power is capped at its pool's
 * budget. That loses no allocation, and gives the profit a maximum even where power is free.
 */
final class PathProfit {
    final PathRate rate;
    final double[] price;
    final double[] least;
    final double[] most;

    /** The size of each coordinate: for a power, a nat's worth, or the whole budget if that is less. */
    final double[] usual;

    private final Coordinates coordinates;
    private double usualCost;

    PathProfit(Problem problem, Coordinates coordinates, UserPath route, Tariff tariff, @Nullable PowerRange range) {
        this.coordinates = coordinates;
        rate = problem.protocol().on(route.network(), route.i(), route.j(), route.relay());
        int size = coordinates.size();
        price = new double[size];
        least = range == null ? new double[size] : range.least;
        most = new double[size];
        usual = new double[size];
        for (int d = 0; d < size; d++) {
            double cap = 1;
            if (!coordinates.isShare(d)) {
                int pool = problem.budget().pool(coordinates.payer(d), route.relay());
                double asked = tariff.of(coordinates.payer(d));
                boolean maySend = pool != Budget.NO_POOL && asked < Tariff.PROHIBITIVE;
                cap = maySend ? problem.budget().watts(pool) : 0;
                price[d] = maySend ? asked : 0;
            }
            most[d] = range == null ? cap : Math.min(cap, range.most[d]);
            usual[d] = price[d] * most[d] > 1 ? 1 / price[d] : most[d];
            usualCost += price[d] * usual[d];
        }
    }

    /** Returns whether a range asks for watts that the path cannot have. */
    boolean isEmpty() {
        for (int d = 0; d < least.length; d++) {
            if (least[d] > most[d]) {
                return true;
            }
        }
        return false;
    }

    double at(double[] x) {
        return rateAt(x) - cost(x);
    }

    double rateAt(double[] x) {
        double nats = rate.at(x);
        if (!Double.isFinite(nats)) {
            throw new IllegalArgumentException("the protocol gives a rate of " + nats + " at a source power of " + x[0]
                    + " W and a relay power of " + x[1] + " W. A rate must be finite at all powers, also at 0");
        }
        return nats;
    }

    double cost(double[] x) {
        double sum = 0;
        for (int d = 0; d < x.length; d++) {
            sum += price[d] * x[d];
        }
        return sum;
    }

    /** Returns the nats that a change of a point by its own size puts at stake. Tolerances are shares of this. */
    double stake(double[] x, double profit) {
        return stake(profit, cost(x));
    }

    static double stake(double profit, double cost) {
        return cost + SearchTuning.PROFIT_AT_STAKE * Math.abs(profit);
    }

    /** Returns the share by which prices have drifted, from a {@link Findings#priceChange}. */
    double drift(double priceChange) {
        return priceChange == 0 ? 0 : Math.sqrt(priceChange / Math.min(1, usualCost));
    }

    /** Returns whether a point spends next to nothing, and still loses by it. */
    boolean isFadingOut(double[] x, double profit) {
        return profit < 0 && cost(x) - cost(least) < SearchTuning.FADED * usualCost && cost(least) == 0;
    }

    /** Returns whether a point leaves a coordinate next to 0 that could be more. */
    boolean leavesOneOut(double[] x) {
        for (int d = 0; d < x.length; d++) {
            if (x[d] < SearchTuning.FADED * usual[d]) {
                return true;
            }
        }
        return false;
    }

    boolean isShare(int d) {
        return coordinates.isShare(d);
    }

    boolean isFixed(int d) {
        return least[d] == most[d];
    }

    /** Returns the change that a small step of 1 stands for: a power itself, and for a share its distance from both ends. */
    double unit(int d, double value) {
        return isShare(d) ? value * (1 - value) : value;
    }

    /** Returns a coordinate after a step, which multiplies a power, or a share's odds, by 1 + step or by 1/(1 − step). */
    double moved(int d, double value, double step) {
        double factor = step > 0 ? 1 + step : 1 / (1 - step);
        return inside(d, isShare(d) ? value * factor / (1 - value + value * factor) : value * factor);
    }

    /** Steps multiply, so a climb keeps a little away from 0, and from a share of 1. */
    double inside(int d, double value) {
        double top = isShare(d) ? 1 - SearchTuning.FLOOR : most[d];
        return Math.min(top, Math.max(value, Math.max(least[d], SearchTuning.FLOOR * usual[d])));
    }

    void moveInside(double[] x) {
        for (int d = 0; d < x.length; d++) {
            x[d] = inside(d, x[d]);
        }
    }

    /** Puts each coordinate that a climb left next to an end on that end, unless that loses. Returns the new profit. */
    double snap(double[] x, double profit) {
        double best = profit;
        for (int d = 0; d < x.length; d++) {
            double here = x[d];
            double end = isShare(d) && here > 0.5 ? 1 : least[d];
            if (here != end && Math.abs(here - end) < SearchTuning.NEXT_TO_END * usual[d]) {
                x[d] = end;
                double there = at(x);
                x[d] = there >= best ? end : here;
                best = Math.max(best, there);
            }
        }
        return best;
    }
}
