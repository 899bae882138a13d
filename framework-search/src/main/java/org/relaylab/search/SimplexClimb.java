package org.relaylab.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Climbs without derivatives, by the method of Nelder and Mead (Computer Journal 7, 1965). Its simplex stretches along a ridge,
 * such as the one where the two hops of decode-and-forward are equal. Its corners are steps from the starting point.
 */
final class SimplexClimb {
    private final PathProfit profit;
    private final double[] start;
    private final int[] free;
    private final double[] point;
    private final double[][] corners;
    private final double[] values;

    private SimplexClimb(PathProfit profit, double[] start, double value, double width) {
        this.profit = profit;
        this.start = start;
        free = IntStream.range(0, start.length).filter(d -> !profit.isFixed(d)).toArray();
        point = start.clone();
        corners = new double[free.length + 1][free.length];
        values = new double[corners.length];
        values[free.length] = value;
        for (int a = 0; a < free.length; a++) {
            boolean atEnd = profit.moved(free[a], start[free[a]], width) == start[free[a]];
            corners[a][a] = atEnd ? -width : width;
            // Most ridges keep the ratio of the powers, and a simplex with no edge along one may collapse on it.
            corners[0][a] = a == 0 || !profit.isShare(free[a]) ? corners[a][a] : 0;
        }
        Arrays.setAll(values, corner -> corner < free.length ? at(corners[corner]) : value);
    }

    /** Moves a point of some profit uphill, and returns its new profit. A simplex can collapse too early, so it starts anew while that gains. */
    static double maximise(PathProfit profit, double[] x, double first, double tolerance, double firstWidth) {
        double value = first;
        boolean isFine = tolerance < SearchTuning.ROUGH_TOLERANCE;
        double width = firstWidth;
        for (int round = 0; round < SearchTuning.MOST_SIMPLEXES; round++) {
            double allowance = tolerance * profit.stake(x, value);
            double before = value;
            value = new SimplexClimb(profit, x, value, width)
                    .climb((isFine ? SearchTuning.FINE_SIMPLEX : SearchTuning.ROUGH_SIMPLEX) * allowance);
            if ((value - before <= SearchTuning.RESTART_GAIN * allowance && (round > 0 || !isFine))
                    || profit.isFadingOut(x, value)) {
                break;
            }
            width *= SearchTuning.NEXT_SIMPLEX;
        }
        return value;
    }

    private double climb(double allowance) {
        int last = free.length;
        sort();
        for (int steps = 0;
                steps < SearchTuning.MOST_SIMPLEX_STEPS * last && values[0] - values[last] > allowance;
                steps++) {
            double[] reflected = throughCentre(1);
            double value = at(reflected);
            if (value > values[0]) {
                double[] expanded = throughCentre(2);
                replaceWorst(reflected, value);
                replaceWorst(expanded, at(expanded));
            } else if (value > values[last - 1]) {
                replaceWorst(reflected, value);
            } else {
                double[] contracted = throughCentre(value > values[last] ? 0.5 : -0.5);
                if (!replaceWorst(contracted, at(contracted))) {
                    shrink();
                }
            }
            sort();
        }
        place(corners[0]);
        System.arraycopy(point, 0, start, 0, point.length);
        return values[0];
    }

    /** Returns a point on the line from the worst corner through the centre of the others, which is at 0. */
    private double[] throughCentre(double beyond) {
        double[] corner = new double[free.length];
        for (int a = 0; a < corner.length; a++) {
            for (int other = 0; other < free.length; other++) {
                corner[a] += corners[other][a] / free.length;
            }
            corner[a] += beyond * (corner[a] - corners[free.length][a]);
        }
        return corner;
    }

    private boolean replaceWorst(double[] corner, double value) {
        boolean better = value > values[free.length];
        if (better) {
            corners[free.length] = corner;
            values[free.length] = value;
        }
        return better;
    }

    private void shrink() {
        for (int other = 1; other < corners.length; other++) {
            double[] corner = corners[other];
            Arrays.setAll(corner, a -> (corner[a] + corners[0][a]) / 2);
            values[other] = at(corner);
        }
    }

    /** Puts the best corner first. */
    private void sort() {
        for (int next = 1; next < corners.length; next++) {
            double[] corner = corners[next];
            double value = values[next];
            int at = next;
            for (; at > 0 && values[at - 1] < value; at--) {
                corners[at] = corners[at - 1];
                values[at] = values[at - 1];
            }
            corners[at] = corner;
            values[at] = value;
        }
    }

    private void place(double[] corner) {
        for (int a = 0; a < free.length; a++) {
            point[free[a]] = profit.moved(free[a], start[free[a]], corner[a]);
        }
    }

    private double at(double[] corner) {
        place(corner);
        return profit.at(point);
    }
}
